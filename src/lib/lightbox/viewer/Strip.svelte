<!-- @component A row of thumbnails, of which only those in view exist. -->
<script lang="ts" module>
  export const STRIP_HEIGHT = 72;
</script>

<script lang="ts">
  import { fillIn } from '../../core/labels.js';
  import { clamp } from '../../dom/geometry.js';
  import { prefersReducedMotion } from '../../dom/measure.js';
  import type { Reel } from '../reel.js';
  import { safeUrl } from '../sources.js';
  import type { ViewerLabels } from './labels.js';

  interface Props {
    items: Reel;
    index: number;
    width: number;
    direction: number;
    labels: ViewerLabels;
    goTo(index: number): void;
  }

  let { items, index, width, direction, labels, goTo }: Props = $props();

  const PITCH = 62;

  let scroller: HTMLElement;
  let scrolled = $state<number>();
  const centred = $derived(
    clamp((index + 0.5) * PITCH - width / 2, 0, Math.max(0, items.length * PITCH - width)),
  );
  const inView = $derived.by(() => {
    const first = Math.max(0, Math.floor((scrolled ?? centred) / PITCH) - 2);
    const length = Math.min(items.length - first, Math.ceil(width / PITCH) + 5);
    const range = Array.from({ length }, (_, offset) => first + offset);
    // The current one is the strip's tab stop, in view or not.
    return range.includes(index) ? range : [...range, index].sort((a, b) => a - b);
  });

  $effect(() => {
    const left = centred * direction;
    const isNear = Math.abs(scroller.scrollLeft - left) < width / 2 && !prefersReducedMotion();
    scroller.scrollTo?.({ left, behavior: isNear ? 'smooth' : 'instant' });
  });

  $effect(() => {
    const current = scroller.querySelector<HTMLElement>(`[data-index="${index}"]`);
    if (scroller.contains(document.activeElement)) current?.focus({ preventScroll: true });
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
  <div class="fb-row" style:width="{items.length * PITCH}px">
    {#each inView as place (place)}
      {@const item = items.at(place)}
      {@const source = safeUrl(item?.thumbnail)}
      <button
        type="button"
        style:inset-inline-start="{place * PITCH}px"
        tabindex={place === index ? 0 : -1}
        aria-current={place === index}
        aria-label={item?.alt || fillIn(labels.counter, { index: place + 1, count: items.length })}
        data-index={place}
        onclick={() => goTo(place)}
      >
        <!-- With no thumbnail, a number: the large files are not fetched for this. -->
        {#if source}<img src={source} alt="" draggable="false" />{:else}{place + 1}{/if}
      </button>
    {/each}
  </div>
</div>

<style>
  .fb-strip {
    overflow: auto hidden;
    scrollbar-width: none;
    background: var(--surface);
    pointer-events: var(--reach);
    touch-action: pan-x;
  }

  .fb-row {
    position: relative;
    height: 72px;
    margin: auto;
  }

  button {
    all: unset;
    position: absolute;
    display: grid;
    place-items: center;
    overflow: clip;
    width: 56px;
    height: 56px;
    margin: 8px 3px;
    border-radius: 8px;
    background: #fff2;
    cursor: pointer;
  }

  button[aria-current='true'] {
    outline: 2px solid;
  }

  button:focus-visible {
    outline: 3px double;
  }

  img {
    all: unset;
    width: 56px;
    height: 56px;
    object-fit: cover;
  }

  [aria-current='false']:not(:hover) > img {
    opacity: 0.6;
  }
</style>
