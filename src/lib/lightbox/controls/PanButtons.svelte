<!-- @component Pans a picture that is larger than the window, for those who cannot drag. -->
<script lang="ts">
  import Button from './Button.svelte';
  import type { ViewerState } from '../state/viewer-state.svelte.js';

  let { viewer }: { viewer: ViewerState } = $props();

  /** How much of the visible area one press moves on by. */
  const SHARE = 0.5;
  const DIRECTIONS = [
    { name: 'pan-left', label: 'panLeft', x: 1, y: 0, icon: 'M19 12H5M11 6l-6 6 6 6' },
    { name: 'pan-up', label: 'panUp', x: 0, y: 1, icon: 'M12 19V5M6 11l6-6 6 6' },
    { name: 'pan-down', label: 'panDown', x: 0, y: -1, icon: 'M12 5v14M6 13l6 6 6-6' },
    { name: 'pan-right', label: 'panRight', x: -1, y: 0, icon: 'M5 12h14M13 6l6 6-6 6' },
  ] as const;

  function pan(x: number, y: number): void {
    const { panZoom } = viewer;
    const { width, height } = panZoom.area;
    panZoom.panBy({ x: x * width * SHARE, y: y * height * SHARE });
  }
</script>

<div class="fb-pan">
  {#each DIRECTIONS as { name, label, x, y, icon } (name)}
    <Button
      {name}
      {icon}
      label={viewer.labels[label]}
      disabled={!(x ? viewer.current?.isTooWide : viewer.current?.isTooTall)}
      onclick={() => pan(x, y)}
    />
  {/each}
</div>
