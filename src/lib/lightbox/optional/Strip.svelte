<!-- @component A row of thumbnails, of which only those in view exist. -->

<script lang="ts">
  import { fillIn } from '../../core/labels.js';
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { clamp } from '../../dom/measuring/geometry.js';
  import { prefersReducedMotion } from '../../dom/measuring/measure.js';
  import type { ItemList } from '../gallery/item-list.js';
  import { safeUrl } from '../gallery/sources.js';
  import type { ViewerLabels } from '../parts/labels.js';
  import { readPageLook } from '../parts/page-look.js';
  import Thumbnail from '../parts/Thumbnail.svelte';
  import type DiagramComponent from '../copies/Diagram.svelte';
  import styles from './strip.css?inline';

  interface Props {
    items: ItemList;
    index: number;
    width: number;
    direction: number;
    labels: ViewerLabels;
    /** Reading this asks for its code. */
    Diagram: typeof DiagramComponent | undefined;
    isLiteral: boolean | undefined;
    goTo(index: number): void;
  }

  let { items, index, width, direction, labels, Diagram, isLiteral, goTo }: Props = $props();

  const ITEM_WIDTH = 62;

  let scroller: HTMLElement;
  let scrolled = $state<number>();
  const centred = $derived(
    clamp(
      (index + 0.5) * ITEM_WIDTH - width / 2,
      0,
      Math.max(0, items.length * ITEM_WIDTH - width),
    ),
  );
  const inView = $derived.by(() => {
    const first = Math.max(0, Math.floor((scrolled ?? centred) / ITEM_WIDTH) - 2);
    const length = Math.min(items.length - first, Math.ceil(width / ITEM_WIDTH) + 5);
    const range = Array.from({ length }, (_, offset) => first + offset);
    // The current one is the strip's tab stop, in view or not.
    return range.includes(index) ? range : [...range, index].sort((a, b) => a - b);
  });

  $effect(() => adoptStyles(scroller, styles));

  $effect(() => {
    const left = centred * direction;
    const isNear = Math.abs(scroller.scrollLeft - left) < width / 2 && !prefersReducedMotion();
    scroller.scrollTo?.({ left, behavior: isNear ? 'smooth' : 'instant' });
  });

  $effect(() => {
    const current = scroller.querySelector<HTMLElement>(`[data-index="${index}"]`);
    if (scroller.matches(':focus-within')) current?.focus({ preventScroll: true });
  });
</script>

<div
  class="fb-strip"
  role="group"
  aria-label={labels.thumbnails}
  data-lightbox-strip
  bind:this={scroller}
  onscroll={() => (scrolled = Math.abs(scroller.scrollLeft))}
>
  <div class="fb-row" style:width="{items.length * ITEM_WIDTH}px">
    {#each inView as place (place)}
      {@const item = items.at(place)}
      {@const source = safeUrl(item?.thumbnail)}
      {@const look =
        item?.element && (source || item.diagram) && !isLiteral ? readPageLook(item.element) : {}}
      <button
        type="button"
        style:inset-inline-start="{place * ITEM_WIDTH}px"
        style:background={look.backing}
        style:--picture-background={look.background}
        style:--picture-filter={[look.filter, look.outerFilter].join(' ').trim()}
        tabindex={place === index ? 0 : -1}
        aria-current={place === index}
        aria-label={item?.alt || fillIn(labels.counter, { index: place + 1, count: items.length })}
        data-index={place}
        onclick={() => goTo(place)}
      >
        <!-- With no thumbnail, a number: the large files are not fetched for this. -->
        {#if source}
          <Thumbnail src={source} element={item!.element} maxWidth={ITEM_WIDTH * 4} />
        {:else if item?.diagram && Diagram}
          <Diagram source={item.diagram} />
        {:else}
          {place + 1}
        {/if}
      </button>
    {/each}
  </div>
</div>
