<!-- @component A row of thumbnails, of which only those in view exist. -->
<script lang="ts">
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { clamp } from '../../dom/measuring/geometry.js';
  import { prefersReducedMotion } from '../../dom/measuring/measure.js';
  import type { ViewerContext } from '../state/viewer-context.js';
  import styles from './strip.css?inline';
  import StripButton from './StripButton.svelte';

  let { viewer }: { viewer: ViewerContext } = $props();

  const ITEM_WIDTH = 62;

  let scrolled = $state<number>();
  const { index, count } = $derived(viewer.gallery);
  const width = $derived(viewer.area.width * viewer.root.scale);
  const centred = $derived(
    clamp((index + 0.5) * ITEM_WIDTH - width / 2, 0, Math.max(0, count * ITEM_WIDTH - width)),
  );
  const inView = $derived.by(() => {
    const first = Math.max(0, Math.floor((scrolled ?? centred) / ITEM_WIDTH) - 2);
    const length = Math.min(count - first, Math.ceil(width / ITEM_WIDTH) + 5);
    const range = Array.from({ length }, (_, offset) => first + offset);
    // The current one is the strip's tab stop, in view or not.
    return range.includes(index) ? range : [...range, index].sort((a, b) => a - b);
  });

  function followSlide(scroller: HTMLElement): void {
    adoptStyles(scroller, styles);

    $effect(() => {
      const left = centred * viewer.track.direction;
      const isNear = Math.abs(scroller.scrollLeft - left) < width / 2 && !prefersReducedMotion();
      scroller.scrollTo?.({ left, behavior: isNear ? 'smooth' : 'instant' });
    });

    $effect(() => {
      const current = scroller.querySelector<HTMLElement>(`[data-index="${index}"]`);
      if (scroller.matches(':focus-within')) current?.focus({ preventScroll: true });
    });
  }
</script>

{#if count > 1}
  <div
    class="fb-strip"
    role="group"
    aria-label={viewer.labels.thumbnails}
    data-lightbox-strip
    onscroll={({ currentTarget }) => (scrolled = Math.abs(currentTarget.scrollLeft))}
    {@attach followSlide}
  >
    <div class="fb-row" style:width="{count * ITEM_WIDTH}px">
      {#each inView as place (place)}
        <StripButton {viewer} index={place} width={ITEM_WIDTH} />
      {/each}
    </div>
  </div>
{/if}
