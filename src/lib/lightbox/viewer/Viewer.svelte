<!-- @component The open lightbox. The core gives it its layer, focus, Escape, scroll and history. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { px } from '../../dom/measuring/geometry.js';
  import { attempt, undoAll } from '../../dom/undo.js';
  import type { MovingParts } from '../motion/drags.js';
  import { nameOf, type ItemList } from '../gallery/item-list.js';
  import type { LightboxOptions, LightboxSlide } from '../gallery/types.js';
  import { Gallery, type RenderedSlide } from '../gallery/gallery.svelte.js';
  import { watchKeys, type KeysHost } from '../input/keys.js';
  import { VIEWER_LABELS } from '../parts/labels.js';
  import { PointerInput, type PointerHost } from '../input/pointer.js';
  import { ViewerLayer } from './viewer-layer.svelte.js';
  import type { SlideState } from '../parts/slide-state.js';
  import { GAP, SlideTrack } from './slide-track.js';
  import { ViewerRoot } from './viewer-root.svelte.js';
  import {
    diagramCode,
    OptionalCode,
    rotateCode,
    slideshowCode,
    stripCode,
  } from './optional-code.svelte.js';
  import { watchWheel } from '../input/wheel.js';

  import Controls from './Controls.svelte';
  import Footer from './Footer.svelte';
  import LoadStatus from './LoadStatus.svelte';
  import Slide from './Slide.svelte';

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

  const STRIP_HEIGHT = 72;

  let root: HTMLElement;
  let trackElement: HTMLElement;
  let backdrop: HTMLElement;
  let slideTrack = $state.raw<SlideTrack>();
  let rotation = $state.raw<ReturnType<KeysHost['rotation']>>();
  let hidesControls = $state(false);
  let isDragged = $state(false);
  const slides: Record<string, SlideState | undefined> = $state({});

  const viewerRoot = new ViewerRoot();
  const optional = new OptionalCode((cause) => options.onerror?.({ reason: 'load-failed', cause }));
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
  const area = $derived({
    ...viewerRoot.box,
    height: viewerRoot.box.height - (hasStrip ? STRIP_HEIGHT / viewerRoot.scale : 0),
  });
  const here = $derived(gallery.rendered.find(({ offset }) => !offset)!);
  const current = $derived(slides[here.key]);
  const isZoomed = $derived(!!current?.getIsZoomed());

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

  function beforeChange(): boolean {
    layer.finishOpening();
    return open;
  }

  onMount(() => viewerRoot.attach(root, close));

  onMount(() => {
    slideTrack = new SlideTrack(gallery, {
      track: trackElement,
      backdrop,
      panZoom: () => current!.getPanZoom(),
      beforeChange,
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
    return undoAll(
      new PointerInput(surface, host).stop,
      watchWheel(surface, host),
      watchKeys(root, {
        isOnTop: () => layer.isOnTop(),
        sharesKeys: () => !!options.literal,
        parts,
        goTo,
        rotation: () => rotation,
      }),
    );
  });

  const layer = new ViewerLayer({
    root: () => root,
    optional,
    options: () => options,
    parts,
    thumbnail: () => thumbnailOf(here),
    label: () => options.label ?? labels.gallery,
    slideName: () => nameOf(items, gallery.index),
    isWanted: () => open && gallery.count > 0,
    onphase(phase) {
      open = phase === 'opening' || phase === 'open';
      if (phase === 'closed') onclosed();
      if (phase === 'opening') viewerRoot.measure();
    },
  });

  $effect(() => {
    const shown = gallery.index;
    untrack(() => attempt(() => options.onslide?.({ item: gallery.item, index: shown })));
  });
</script>

{#snippet optionalButtons()}
  {#if options.slideshow && gallery.count > 1}
    {@const SlideshowButton = optional.get(slideshowCode)?.default}
    <SlideshowButton
      {gallery}
      {labels}
      time={options.slideshow}
      isWaiting={!open || current?.file.status === 'loading' || isZoomed}
      onadvance={() => slideTrack!.slideBy(1)}
    />
  {/if}
  {#if options.rotate}
    {@const RotateButton = optional.get(rotateCode)?.default}
    <RotateButton
      slide={current}
      label={labels.rotate}
      beforeTurn={beforeChange}
      bind:this={rotation}
    />
  {/if}
{/snippet}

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
            hasOpened={layer.hasOpened}
            isLiteral={options.literal}
            {optional}
            {close}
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
  <div class="fb-interface" style:zoom={1 / viewerRoot.scale} data-lightbox-veil>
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
          {isZoomed}
          onzoom={() => parts().panZoom.toggleZoom()}
          {optionalButtons}
          onstep={(by) => slideTrack!.slideBy(by)}
        >
          {@render toolbar?.(describe(here))}
        </Controls>
        <Footer {gallery} {optional} {isZoomed} {close} caption={caption && ownCaption}>
          {#if hasStrip}
            {@const Strip = optional.get(stripCode)?.default}
            <Strip
              {items}
              index={gallery.index}
              width={area.width * viewerRoot.scale}
              {direction}
              {labels}
              Diagram={optional.get(diagramCode)?.default}
              isLiteral={options.literal}
              {goTo}
            />
          {/if}
        </Footer>
      </div>
    {/if}
  </div>
</div>
