<!-- @component A row of thumbnails, of which only the visible ones are rendered. -->
<script lang="ts">
  import { fillIn } from '../../core/labels.js';
  import { clamp } from '../../dom/geometry.js';
  import { prefersReducedMotion, watchSize } from '../../dom/measure.js';
  import Diagram from '../copies/Diagram.svelte';
  import { safeUrl } from '../gallery/sources.js';
  import { readPageLook } from '../slide/page-look.js';
  import Thumbnail from '../slide/Thumbnail.svelte';
  import type { ViewerState } from '../state/viewer-state.svelte.js';

  let { viewer }: { viewer: ViewerState } = $props();

  const ITEM_WIDTH = 50;

  let scrolled = $state<number>();
  const { index, count } = $derived(viewer.gallery);
  let measuredWidth = $state(0);
  const width = $derived(measuredWidth || viewer.root.box.width * viewer.root.scale);
  const centred = $derived(
    clamp((index + 0.5) * ITEM_WIDTH - width / 2, 0, Math.max(0, count * ITEM_WIDTH - width)),
  );
  const first = $derived(Math.max(0, Math.floor((scrolled ?? centred) / ITEM_WIDTH) - 2));
  const inView = $derived.by(() => {
    const length = Math.min(count - first, Math.ceil(width / ITEM_WIDTH) + 5);
    const range = Array.from({ length }, (_, offset) => first + offset);
    // The current one is the strip's tab stop, in view or not.
    return range.includes(index) ? range : [...range, index].sort((a, b) => a - b);
  });

  function describe(at: number) {
    const item = viewer.gallery.at(at);
    const src = safeUrl(item.thumbnail);
    const look = src || item.diagram ? readPageLook(item.element, item.showsPlaceholder) : {};
    return { ...item, at, src, look };
  }

  function scrollToSlide(scroller: HTMLElement): void {
    const left = centred * viewer.root.direction;
    const isNear = Math.abs(scroller.scrollLeft - left) < width / 2 && !prefersReducedMotion();
    scroller.scrollTo?.({ left, behavior: isNear ? 'smooth' : 'instant' });
  }

  function moveFocus(scroller: HTMLElement): void {
    const current = scroller.querySelector<HTMLElement>(`[data-index="${index}"]`);
    if (scroller.matches(':focus-within')) current?.focus({ preventScroll: true });
  }
</script>

<div
  class="fb-strip"
  role="group"
  aria-label={viewer.labels.thumbnails}
  data-lightbox-strip
  onscroll={({ currentTarget }) => (scrolled = Math.abs(currentTarget.scrollLeft))}
  {@attach scrollToSlide}
  {@attach moveFocus}
  {@attach (strip) => watchSize(strip, () => (measuredWidth = strip.clientWidth))}
>
  <div class="fb-row" style:width="{count * ITEM_WIDTH}px">
    {#each inView.map(describe) as { at, src, look, element, diagram, alt } (at)}
      <!-- Orca does not read `aria-current` here, but it reads a description. -->
      <button
        type="button"
        style:inset-inline-start="{at * ITEM_WIDTH}px"
        style:background={look.backing}
        style:--picture-background={look.background}
        style:--picture-filter={[look.filter, look.outerFilter, look.blur].join(' ').trim()}
        tabindex={at === index ? 0 : -1}
        aria-current={at === index}
        aria-label={alt || fillIn(viewer.labels.counter, { index: at + 1, count })}
        title={at === index ? viewer.labels.current : undefined}
        data-index={at}
        onclick={() => viewer.goTo(at)}
      >
        <!-- With no thumbnail, a number: the large files are not requested for this. -->
        {#if src}
          <Thumbnail {src} {element} maxWidth={ITEM_WIDTH * 4} />
        {:else if diagram}
          <Diagram source={diagram} />
        {:else}
          {at + 1}
        {/if}
      </button>
    {/each}
  </div>
</div>
