<!-- @component An inline drawing with arrowheads and a gradient, coloured by the page's CSS. -->
<script lang="ts">
  const STOPS = [
    { name: 'The bay', metres: 0, x: 70, label: 26 },
    { name: 'The pass', metres: 1480, x: 230, label: -30 },
    { name: 'The lake', metres: 920, x: 360, label: 26 },
    { name: 'The ridge', metres: 1860, x: 480, label: -30 },
    { name: 'The pines', metres: 360, x: 610, label: 26 },
  ].map((stop) => ({ ...stop, y: 230 - stop.metres / 11 }));

  const line = STOPS.map(({ x, y }) => `${x},${y}`).join(' ');
  /** Each ends a little short of its stop, to leave room for the arrowhead. */
  const legs = STOPS.slice(1).map((to, index) => {
    const from = STOPS[index];
    const share = 1 - 12 / Math.hypot(to.x - from.x, to.y - from.y);
    return `M${from.x} ${from.y}l${(to.x - from.x) * share} ${(to.y - from.y) * share}`;
  });
</script>

<svg viewBox="0 0 680 300">
  <title>The route: from the bay over the pass to the lake, along the ridge and down</title>
  <defs>
    <marker
      id="route-arrow"
      viewBox="0 0 10 10"
      refX="6"
      refY="5"
      markerWidth="5"
      markerHeight="5"
      orient="auto"
    >
      <path class="mark" d="M0 0l10 5-10 5z" />
    </marker>
    <linearGradient id="route-ground" x2="0" y2="1">
      <stop stop-opacity="0.3" />
      <stop offset="1" stop-opacity="0" />
    </linearGradient>
  </defs>
  <polygon points="70,290 {line} 610,290" fill="url(#route-ground)" />
  {#each legs as leg (leg)}
    <path class="leg" d={leg} marker-end="url(#route-arrow)" />
  {/each}
  {#each STOPS as { name, metres, x, y, label } (name)}
    <circle class="mark" cx={x} cy={y} r="4" />
    <text {x} y={y + label}>{name}</text>
    <text class="height" {x} y={y + label + 15}>{metres} m</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    border-radius: 14px;
    background: var(--card);
  }

  stop {
    stop-color: var(--accent);
  }

  .leg {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .mark {
    fill: var(--accent);
  }

  text {
    fill: var(--text);
    font-size: 14px;
    font-weight: 600;
    text-anchor: middle;
  }

  .height {
    fill: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }
</style>
