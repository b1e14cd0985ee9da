<!-- @component The open lightbox. The core gives it its layer, focus, Escape, scroll and history. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { px } from '../../dom/measuring/geometry.js';
  import type { RenderedSlide } from '../gallery/gallery.svelte.js';
  import type { LightboxSlide } from '../gallery/types.js';
  import { keepsCaptionApart } from '../controls/loaders.js';
  import { announce } from './announce.svelte.js';
  import Controls from './Controls.svelte';
  import Slide from './Slide.svelte';
  import { GAP } from './slide-track.js';
  import { ViewerState, type ViewerSource } from './viewer-state.svelte.js';

  interface Props {
    source: ViewerSource;
    caption?: Snippet<[LightboxSlide]>;
    toolbar?: Snippet<[LightboxSlide]>;
    slide?: Snippet<[LightboxSlide]>;
  }

  let { source, caption, toolbar, slide }: Props = $props();

  let root: HTMLElement;
  let track: HTMLElement;
  let backdrop: HTMLElement;

  onMount(() => viewer.attach(root, track, backdrop));

  export const viewer = new ViewerState(untrack(() => source));
  const { gallery, layer } = viewer;

  // The neighbours wait, so that the first picture has the network to itself.
  const places = $derived(gallery.rendered.filter(({ offset }) => !offset || layer.hasOpened));

  function describe(place?: RenderedSlide): LightboxSlide {
    const { item, index } = place ?? gallery;
    const { goTo, close } = viewer;
    return {
      item: item.given,
      index,
      count: gallery.count,
      isCurrent: !place?.offset,
      goTo,
      close,
    };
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
  <div class="fb-interface" style:zoom={1 / viewer.root.scale} data-lightbox-veil>
    <!-- It is still invisible in the first frame, which waits only for what takes the picture's room. -->
    {#if layer.hasPainted || (layer.controller && keepsCaptionApart(viewer.options))}
      <Controls {viewer} caption={caption && ownCaption}>{@render toolbar?.(describe())}</Controls>
      <div
        class="fb-spoken"
        aria-live="polite"
        {@attach (region) => announce(viewer, region)}
      ></div>
    {/if}
  </div>
</div>
