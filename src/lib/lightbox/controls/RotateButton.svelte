<!-- @component Rotates the current picture. It is upright again once it has been left. -->
<script lang="ts">
  import Button from './Button.svelte';
  import type { ViewerState } from '../state/viewer-state.svelte.js';
  import { Rotation } from './rotation.js';

  let { viewer }: { viewer: ViewerState } = $props();

  let rotation = $state.raw<Rotation>();

  $effect(() => {
    const slide = viewer.current;
    const current =
      slide?.file.type === 'image' ? new Rotation(slide.file, slide.panZoom) : undefined;
    rotation = current;
    // Not within this update, in which the slide's own state may not change.
    return () => queueMicrotask(() => current?.reset());
  });

  $effect(() => {
    viewer.rotateBy = rotateBy;
    return () => delete viewer.rotateBy;
  });

  function rotateBy(turns: number): void {
    if (viewer.beforeChange()) rotation?.rotateBy(turns);
  }
</script>

<Button
  name="rotate"
  label={viewer.labels.rotate}
  icon="M20 4v5h-5M20 9a8.5 8.5 0 1 0 .5 4"
  disabled={!rotation}
  onclick={() => rotateBy(1)}
/>
