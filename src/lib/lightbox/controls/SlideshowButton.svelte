<!-- @component Starts and pauses the slideshow, and runs it. -->
<script lang="ts">
  import { afterSlideTime } from '../../dom/slide-timer.js';
  import { undoAll, type Undo } from '../../dom/undo.js';
  import { keepAwake } from '../../features/keep-awake/wake-lock.js';
  import Button from './Button.svelte';
  import type { ViewerState } from '../state/viewer-state.svelte.js';
  import { afterPlayback } from './playback.js';

  let { viewer }: { viewer: ViewerState } = $props();

  const { gallery, labels, current } = $derived(viewer);
  const time = $derived(viewer.options.slideshow || true);
  const hasNext = $derived(gallery.has(1));
  /** While the slide is loading or zoomed, its time does not run. */
  const isWaiting = $derived(
    !viewer.isOpen || viewer.isZoomed || current?.file.status === 'loading',
  );

  function toggle(): void {
    gallery.isPlaying = !gallery.isPlaying;
    if (gallery.isPlaying && !hasNext) gallery.goTo(0);
  }

  $effect(() => {
    if (gallery.isPlaying) return keepAwake();
  });

  $effect(() => () => (gallery.isPlaying = false));

  $effect(() => {
    if (!gallery.isPlaying || isWaiting || !current) return;
    if (!hasNext) return void (gallery.isPlaying = false);
    const advance = (): void => viewer.track.slideBy(1);
    let stopWaiting: Undo | undefined;
    return undoAll(
      afterSlideTime(time, () => (stopWaiting = afterPlayback(current.panZoom.frame, advance))),
      () => stopWaiting?.(),
    );
  });
</script>

<Button
  name="slideshow"
  label={gallery.isPlaying ? labels.pause : labels.play}
  icon={gallery.isPlaying ? 'M8 5v14M16 5v14' : 'M7 4.5v15L19 12z'}
  onclick={toggle}
/>
