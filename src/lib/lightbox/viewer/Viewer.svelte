<!-- @component The open lightbox. The core gives it its layer, focus, Escape, scroll and history. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { px } from '../../dom/measuring/geometry.js';
  import type { RenderedSlide } from '../gallery/gallery.svelte.js';
  import type { LightboxSlide } from '../gallery/types.js';
  import { GAP } from '../state/slide-track.js';
  import { ViewerState, type ViewerSource } from '../state/viewer-state.svelte.js';
  import Controls from './Controls.svelte';
  import Slide from './Slide.svelte';
  import { adoptViewerStyles } from './viewer-styles.js';

  let { source }: { source: ViewerSource } = $props();

  const { caption, toolbar, slide } = $derived(source.options);

  let root: HTMLElement;
  let track: HTMLElement;
  let backdrop: HTMLElement;

  onMount(() => viewer.attach(root, track, backdrop));
  // After that, since attaching may move it into or out of a shadow root.
  onMount(() => adoptViewerStyles(root));

  export const viewer = new ViewerState(untrack(() => source));
  const { gallery, layer } = viewer;

  // The neighbours wait, so that the first picture has the network to itself.
  const places = $derived(gallery.rendered.filter(({ offset }) => !offset || layer.hasOpened));

  function describe(place?: RenderedSlide): LightboxSlide {
    const { item, index } = place ?? gallery;
    const { goTo, close } = viewer;
    const isCurrent = !place?.offset;
    return { item: item.given, index, count: gallery.count, isCurrent, goTo, close };
  }
</script>

{#snippet ownCaption()}{@render caption!(describe())}{/snippet}

<div
  class="fb-viewer"
  role="dialog"
  aria-label={viewer.options.label || viewer.labels.gallery}
  style:--gap={px(GAP)}
  data-fullpage-app-content={(caption ?? toolbar ?? slide) && ''}
  data-lightbox-viewer
  bind:this={root}
>
  <div class="fb-backdrop" data-lightbox-veil bind:this={backdrop}></div>
  <div class="fb-surface">
    <div class="fb-track" bind:this={track}>
      {#each places as place (place.key)}
        <Slide {viewer} {place}>{@render slide?.(describe(place))}</Slide>
      {/each}
    </div>
  </div>
  <Controls {viewer} caption={caption && ownCaption}>{@render toolbar?.(describe())}</Controls>
</div>
