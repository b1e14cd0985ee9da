<script lang="ts">
  const DIRECTIONS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
  const DAYS = [38, 24, 30, 44, 58, 92, 76, 50];

  const pointAt = (index: number, radius: number): [number, number] => {
    const angle = (index * Math.PI) / 4;
    return [120 + Math.sin(angle) * radius, 120 - Math.cos(angle) * radius];
  };
</script>

<svg viewBox="0 0 240 240" role="img" aria-label="Wind by direction, mostly from the south-west">
  {#each [32, 64, 96] as radius (radius)}
    <circle cx="120" cy="120" r={radius} />
  {/each}
  <polygon points={DAYS.map((days, index) => pointAt(index, days)).join(' ')} />
  {#each DIRECTIONS as direction, index (direction)}
    {@const [x, y] = pointAt(index, 109)}
    <text {x} {y}>{direction}</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    height: 240px;
    margin: 0 auto 12px;
  }

  circle {
    fill: none;
    stroke: #8884;
    vector-effect: non-scaling-stroke;
  }

  polygon {
    fill: #6c6ee033;
    stroke: #6c6ee0;
    stroke-width: 2;
    stroke-linejoin: round;
  }

  text {
    fill: #8a8792;
    font-size: 10px;
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
