<!-- @component Turns the current picture. It is upright again once it has been left. -->
<script lang="ts">
  import Button from './Button.svelte';
  import type { ViewerContext } from '../state/viewer-context.js';
  import { Rotation } from './rotation.js';

  let { viewer }: { viewer: ViewerContext } = $props();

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
    viewer.turnBy = turnBy;
    return () => delete viewer.turnBy;
  });

  function turnBy(turns: number): void {
    if (viewer.beforeChange()) rotation?.turnBy(turns);
  }
</script>

<Button
  name="rotate"
  label={viewer.labels.rotate}
  icon="M20 4v5h-5M20 9a8.5 8.5 0 1 0 .5 4"
  disabled={!rotation}
  onclick={() => turnBy(1)}
/>
