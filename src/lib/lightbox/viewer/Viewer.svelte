<!-- @component The open lightbox. The core gives it its layer, focus, Escape, scroll and history. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { px } from '../../dom/geometry.js';
  import { undoAll } from '../../dom/undo.js';
  import type { ViewerSource } from '../gallery/gallery.svelte.js';
  import { animatedValue } from '../gestures/animated-value.js';
  import { watchKeys } from '../input/keys.js';
  import { watchPointer } from '../input/pointer.js';
  import { containPresses } from '../input/presses.js';
  import { watchWheel } from '../input/wheel.js';
  import { controlLayer } from '../state/viewer-layer.svelte.js';
  import { ViewerState } from '../state/viewer-state.svelte.js';
  import Controls from './Controls.svelte';
  import Slide from './Slide.svelte';
  import { adoptViewerStyles } from './viewer-styles.js';

  let { source }: { source: ViewerSource } = $props();

  export const viewer = new ViewerState(untrack(() => source));
  const { gallery, root } = viewer;
  // The neighbours wait, so that the first picture has the network to itself.
  const offsets = $derived([-1, 0, 1].filter((it) => !it || (viewer.hasOpened && gallery.has(it))));

  let element: HTMLElement;

  onMount(() => {
    const [backdrop, surface] = element.children as Iterable<HTMLElement>;
    const track = surface.firstElementChild as HTMLElement;
    const shifted = ({ x }: { x: number }) => ({ transform: `translateX(${px(x)})` });
    // Each slide by itself: Firefox animates a box that is wider than the window on the main thread.
    viewer.track = animatedValue(track, { x: 0 }, shifted, track.children);
    viewer.backdrop = animatedValue(backdrop, { opacity: 1 }, ({ opacity }) => {
      viewer.isDragged = opacity < 1;
      return { opacity };
    });
    return undoAll(
      root.attach(element, viewer.close),
      watchPointer(element, surface, viewer),
      containPresses(element, viewer),
      watchWheel(surface, viewer),
      watchKeys(element, viewer),
    );
  });
  // After that, since attaching may move it into or out of a shadow root.
  onMount(() => adoptViewerStyles(element));
  controlLayer(viewer);
</script>

<div
  class="fb-viewer"
  role="dialog"
  aria-label={viewer.options.label || viewer.labels.gallery}
  data-fullpage-app-content={(source.options.caption ??
    source.options.toolbar ??
    source.options.slide) &&
    ''}
  data-lightbox-viewer
  bind:this={element}
>
  <div class="fb-backdrop" data-lightbox-veil></div>
  <div class="fb-surface" style:--offset="{px(-root.box.y)} 0 0 {px(-root.box.x)}">
    <div class={['fb-track', viewer.isZoomed && 'fb-zoomed']}>
      {#each offsets.map((offset) => gallery.slideAt(offset)) as place (place.key)}
        <Slide {viewer} {place} />
      {/each}
    </div>
  </div>
  <Controls {viewer} />
</div>
