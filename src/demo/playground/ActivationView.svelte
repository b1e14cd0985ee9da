<script lang="ts">
  import { activate } from '$lib/effects/warp/timing';
  import { CELLS, SPOTS } from '$lib/effects/warp/plane';
  import type { Activation } from 'svelte-fullbleed/effects';

  let { activation }: { activation: Activation } = $props();

  let pointer = $state({ x: 0.75, y: 0.7 });

  function draw(canvas: HTMLCanvasElement): void {
    const pen = canvas.getContext('2d')!;
    activate(activation, SPOTS, pointer).forEach((rank, index) => {
      pen.fillStyle = `oklch(${0.9 - rank * 0.62} 0.15 ${80 - rank * 150})`;
      pen.fillRect(index % (CELLS + 1), Math.floor(index / (CELLS + 1)), 1, 1);
    });
  }

  function follow({
    offsetX,
    offsetY,
    currentTarget,
  }: PointerEvent & { currentTarget: Element }): void {
    pointer = { x: offsetX / currentTarget.clientWidth, y: offsetY / currentTarget.clientHeight };
  }
</script>

<figure>
  <canvas width={CELLS + 1} height={CELLS + 1} onpointermove={follow} {@attach draw}></canvas>
  <figcaption>
    The activation: light leads, and dark follows. Point at it to place the click.
  </figcaption>
</figure>

<style>
  figure {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 12px;
    margin: 8px 0 0;
    color: var(--muted);
    font-size: 0.8rem;
  }

  canvas {
    flex: none;
    width: 110px;
    height: 80px;
    border-radius: 10px;
  }
</style>
