<!-- @component The open lightbox. The core gives it its layer, focus, Escape, scroll and history. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { px } from '../../dom/geometry.js';
  import { attempt, undoAll } from '../../dom/undo.js';
  import type { MovingParts } from '../motion/drags.js';
  import { nameOf, type ItemList } from '../item-list.js';
  import type { LightboxOptions, LightboxSlide } from '../types.js';
  import { Gallery, type RenderedSlide } from './gallery.svelte.js';
  import { handleKey } from './keys.js';
  import { VIEWER_LABELS } from './labels.js';
  import { PointerInput, type PointerHost } from './pointer.js';
  import { ViewerLayer } from './viewer-layer.svelte.js';
  import { GAP, SlideTrack } from './slide-track.js';
  import { adoptViewerStyles } from './viewer-styles.js';
  import { watchWheel } from './wheel.js';

  import Controls from './Controls.svelte';
  import Footer from './Footer.svelte';
  import LoadStatus from './LoadStatus.svelte';
  import Slide from './Slide.svelte';
  import Strip, { STRIP_HEIGHT } from './Strip.svelte';

  interface Props {
    items: ItemList;
    index: number;
    open: boolean;
    options: LightboxOptions;
    origin?: (index: number) => Element | null | undefined;
    caption?: Snippet<[LightboxSlide]>;
    toolbar?: Snippet<[LightboxSlide]>;
    slide?: Snippet<[LightboxSlide]>;
    onclosed(): void;
  }

  let {
    items,
    index = $bindable(),
    open = $bindable(),
    options,
    origin,
    caption,
    toolbar,
    slide,
    onclosed,
  }: Props = $props();

  let root: HTMLElement;
  let trackElement: HTMLElement;
  let backdrop: HTMLElement;
  let slideTrack = $state.raw<SlideTrack>();
  let width = $state(innerWidth);
  let height = $state(innerHeight);
  let hidesControls = $state(false);
  let isDragged = $state(false);
  const slides: Record<string, Slide | null> = $state({});

  const gallery = new Gallery({
    get items() {
      return items;
    },
    get loop() {
      return options.loop;
    },
    get index() {
      return index;
    },
    set index(next) {
      index = next;
    },
  });
  const direction = $derived(slideTrack?.direction ?? 1);
  const labels = $derived({ ...VIEWER_LABELS, ...options.labels });
  const hasStrip = $derived(!!options.thumbnails && gallery.count > 1);
  const area = $derived({ x: 0, y: 0, width, height: height - (hasStrip ? STRIP_HEIGHT : 0) });
  const here = $derived(gallery.rendered.find(({ offset }) => !offset)!);
  const current = $derived(slides[here.key]);

  const thumbnailOf = ({ item, index }: RenderedSlide): Element | null | undefined =>
    item.element ?? attempt(() => origin?.(index));

  const parts = (): MovingParts => slideTrack!.parts;
  const goTo = (next: number): void => slideTrack!.goTo(next);

  function close(): void {
    open = false;
  }

  const describe = ({ item, index, offset }: RenderedSlide): LightboxSlide => ({
    item,
    index,
    count: gallery.count,
    isCurrent: !offset,
    goTo,
    close,
  });

  onMount(() => {
    adoptViewerStyles(root);
    slideTrack = new SlideTrack(gallery, {
      track: trackElement,
      backdrop,
      panZoom: () => current!.getPanZoom(),
      beforeChange() {
        layer.finishOpening();
        return open;
      },
      onfade: (opacity) => (isDragged = opacity < 1),
      close,
    });
    const surface = trackElement.parentElement!;
    const host: PointerHost = {
      parts,
      isOpen: () => layer.phase === 'open',
      toggleControls: () => (hidesControls = !hidesControls),
      ongesturestart() {
        gallery.isPlaying = false;
        layer.interrupt();
      },
    };
    return undoAll(new PointerInput(surface, host).stop, watchWheel(surface, host));
  });

  const layer = new ViewerLayer({
    root: () => root,
    options: () => options,
    parts,
    thumbnail: () => thumbnailOf(here),
    label: () => options.label ?? labels.gallery,
    slideName: () => nameOf(items, gallery.index),
    isWanted: () => open && gallery.count > 0,
    onphase(phase) {
      open = phase === 'opening' || phase === 'open';
      if (phase === 'closed') onclosed();
    },
  });

  $effect(() => {
    const shown = gallery.index;
    untrack(() => attempt(() => options.onslide?.({ item: gallery.item, index: shown })));
  });

  gallery.runSlideshow(
    () =>
      open && current?.file.status !== 'loading' && !current?.getIsZoomed() && options.slideshow,
    () => slideTrack!.slideBy(1),
  );
</script>

<svelte:window
  onresize={() => ([width, height] = [innerWidth, innerHeight])}
  onkeydown={(event) => layer.isOnTop() && handleKey(event, parts(), goTo)}
/>

{#snippet ownCaption()}{@render caption!(describe(here))}{/snippet}

<div class="fb-viewer" style:--gap={px(GAP)} data-lightbox-viewer bind:this={root}>
  <div class="fb-backdrop" data-lightbox-veil bind:this={backdrop}></div>
  <div class="fb-surface">
    <div class="fb-track" bind:this={trackElement}>
      {#each gallery.rendered as place (place.key)}
        <!-- The neighbours wait, so that the first picture has the network to itself. -->
        {#if !place.offset || layer.hasOpened}
          <Slide
            item={place.item}
            thumbnail={thumbnailOf(place)}
            side={place.offset * direction}
            {area}
            stage={layer.stage}
            bind:this={
              () => slides[place.key],
              (instance) => (instance ? (slides[place.key] = instance) : delete slides[place.key])
            }
          >
            {@render slide?.(describe(place))}
          </Slide>
        {/if}
      {/each}
    </div>
  </div>
  <div class="fb-interface" data-lightbox-veil>
    <!-- It is still invisible in the first frame, which so need not wait for it. -->
    {#if layer.hasPainted}
      <LoadStatus file={current?.file} {labels} />
      <div class="fb-controls" class:fb-hidden={hidesControls || isDragged}>
        <Controls
          {gallery}
          {options}
          {labels}
          controller={layer.controller}
          isNative={layer.isNative}
          isZoomed={!!current?.getIsZoomed()}
          onzoom={() => parts().panZoom.toggleZoom()}
          onstep={(by) => slideTrack!.slideBy(by)}
        >
          {@render toolbar?.(describe(here))}
        </Controls>
        <Footer {gallery} caption={caption && ownCaption}>
          {#if hasStrip}
            <Strip {items} index={gallery.index} {width} {direction} {labels} {goTo} />
          {/if}
        </Footer>
      </div>
    {/if}
  </div>
</div>
