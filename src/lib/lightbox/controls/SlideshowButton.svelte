<!-- @component Starts and pauses the slideshow, and runs it. -->
<script lang="ts">
  import { afterSlideTime } from '../../dom/slide-timer.js';
  import { listen, undoAll } from '../../dom/undo.js';
  import { keepAwake } from '../../features/keep-awake/wake-lock.js';
  import Button from './Button.svelte';
  import type { ViewerState } from '../state/viewer-state.svelte.js';

  let { viewer }: { viewer: ViewerState } = $props();

  const { gallery, labels, current } = $derived(viewer);
  const time = $derived(viewer.options.slideshow || true);
  const hasNext = $derived(gallery.has(1));
  /** While the slide is loading or zoomed, its time does not run. */
  const isWaiting = $derived(
    viewer.phase !== 'open' || viewer.isZoomed || current?.file.status === 'loading',
  );

  /** One that loops has no end to wait for, and one that was not allowed to start may never have. */
  const isUnfinished = (media: HTMLMediaElement): boolean =>
    !media.ended && !media.loop && !media.error && (!media.paused || media.played.length > 0);

  function toggle(): void {
    gallery.isPlaying = !gallery.isPlaying;
    if (gallery.isPlaying && !hasNext) gallery.goTo(0);
  }

  $effect(() => (gallery.isPlaying ? keepAwake() : undefined));
  $effect(() => () => (gallery.isPlaying = false));

  $effect(() => {
    if (!gallery.isPlaying || isWaiting || !current) return;
    if (!hasNext) return void (gallery.isPlaying = false);
    const { frame } = current;
    let isDue = false;
    function advance(): void {
      const media = [...frame.querySelectorAll<HTMLMediaElement>('video,audio')];
      // A host's player keeps that attribute, and sends `ended` as a video does.
      const isPlaying = media.some(isUnfinished) || frame.querySelector('[data-playback=playing]');
      if (!isDue || isPlaying) return;
      isDue = false;
      viewer.slideBy(1);
    }
    return undoAll(
      afterSlideTime(time, () => {
        isDue = true;
        advance();
      }),
      ...['ended', 'error'].map((type) => listen(frame, type, advance, true)),
    );
  });
</script>

<Button
  name="slideshow"
  label={gallery.isPlaying ? labels.pause : labels.play}
  icon={gallery.isPlaying ? 'M8 5v14M16 5v14' : 'M7 4.5v15L19 12z'}
  onclick={toggle}
/>
