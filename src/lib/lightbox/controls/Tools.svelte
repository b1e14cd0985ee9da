<!-- @component What options add to the bar: more buttons, and fading after a time without input. -->
<script lang="ts">
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { IDLE_TIME, watchIdle } from '../../dom/slide-timer.js';
  import { undoAll } from '../../dom/undo.js';
  import type { ViewerState } from '../state/viewer-state.svelte.js';
  import Button from './Button.svelte';
  import DownloadButton from './DownloadButton.svelte';
  import styles from './optional.css?inline';
  import { rotateBy } from './rotation.js';
  import SlideshowButton from './SlideshowButton.svelte';

  let { viewer }: { viewer: ViewerState } = $props();

  const { options, gallery } = $derived(viewer);
  const idle = $derived(viewer.phase === 'open' && (options.idle ?? gallery.isPlaying));
  const rotatable = $derived(options.rotate && viewer.current);

  function wake(event?: Event): void {
    // A finger brings them back by a tap, which must not also press one of them.
    const isTouch = /touch|pen/.test((event as PointerEvent | undefined)?.pointerType ?? '');
    // A mouse does so once its press has been seen as the one that wakes them.
    if (!isTouch && event?.type !== 'pointerdown' && viewer.controls === 'idle')
      viewer.controls = 'shown';
  }

  function fade(): void {
    if (viewer.controls === 'shown') viewer.controls = 'idle';
  }

  $effect.pre(() => adoptStyles(viewer.root.element, styles));

  $effect(() => {
    if (idle) return undoAll(() => wake(), watchIdle(idle === true ? IDLE_TIME : idle, fade, wake));
  });

  // A slide is upright again once it has been left: after this update, in which it may not change.
  $effect(() => {
    const slide = rotatable;
    if (slide) return () => queueMicrotask(() => rotateBy(slide, -slide.file.turns));
  });
</script>

{#if options.slideshow && gallery.count > 1}<SlideshowButton {viewer} />{/if}
{#if options.rotate}
  <Button
    name="rotate"
    label={viewer.labels.rotate}
    icon="M20 4v5h-5M20 9a8.5 8.5 0 1 0 .5 4"
    disabled={!viewer.showsPicture}
    onclick={() => viewer.rotate(1)}
  />
{/if}
{#if options.download}<DownloadButton {viewer} />{/if}
