<!-- @component The open lightbox. The core gives it its layer, focus, Escape, scroll and history. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { px } from '../../core/geometry.js';
  import { isRightToLeft } from '../../core/measure.js';
  import { attempt } from '../../core/undo.js';
  import type { Rig } from '../motion/drags.js';
  import { Glider } from '../motion/glider.js';
  import { nameOf, type Reel } from '../reel.js';
  import type { LightboxOptions, LightboxSlide } from '../types.js';
  import Controls from './Controls.svelte';
  import Footer from './Footer.svelte';
  import { Gallery, type Place } from './gallery.svelte.js';
  import { handleKey } from './keys.js';
  import { VIEWER_LABELS } from './labels.js';
  import { watchPointer } from './pointer.js';
  import { Presence } from './presence.svelte.js';
  import Sign from './Sign.svelte';
  import Slide from './Slide.svelte';
  import Strip, { STRIP_HEIGHT } from './Strip.svelte';

  interface Props {
    items: Reel;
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

  /** Between one slide and the next, in pixels. */
  const GAP = 24;

  let root: HTMLElement;
  let trackElement: HTMLElement;
  let backdrop: HTMLElement;
  let track: Rig['track'];
  let veil: Rig['veil'];
  let width = $state(innerWidth);
  let height = $state(innerHeight);
  /** 1 where later slides lie to the right, and -1 where they lie to the left. */
  let direction = $state(1);
  let isBare = $state(false);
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
  const labels = $derived({ ...VIEWER_LABELS, ...options.labels });
  const hasStrip = $derived(!!options.thumbnails && gallery.count > 1);
  const area = $derived({ x: 0, y: 0, width, height: height - (hasStrip ? STRIP_HEIGHT : 0) });
  const here = $derived(gallery.places.find(({ offset }) => !offset)!);
  const current = $derived(slides[here.key]);

  const thumbnailOf = ({ item, index }: Place): Element | null | undefined =>
    item.element ?? attempt(() => origin?.(index));

  const rig = (): Rig => ({
    camera: current!.getCamera(),
    track,
    veil,
    hasSlide: (side) => gallery.has(side * direction),
    turn: (side, velocity) => slideOn(side * direction, velocity),
    flip: (side) => step(side * direction),
    close: () => (open = false),
  });

  function step(by: number): boolean {
    if (!gallery.has(by) || !open) return false;
    presence.land();
    gallery.step(by);
    return true;
  }

  function slideOn(by: number, velocity?: number): void {
    if (!step(by)) return;
    const x = track.catch().x + by * direction * (width + GAP);
    // Steps in quick succession would outrun the one neighbour that there is.
    track.jump({ x: Math.sign(x) * Math.min(Math.abs(x), width + GAP) });
    track.glide({ x: 0 }, { speed: velocity && -velocity / x });
  }

  function goTo(next: number): void {
    presence.land();
    gallery.goTo(next);
  }

  const describe = ({ item, index, offset }: Place): LightboxSlide => ({
    item,
    index,
    count: gallery.count,
    isCurrent: !offset,
    goTo,
    close: () => (open = false),
  });

  onMount(() => {
    direction = isRightToLeft(root) ? -1 : 1;
    track = new Glider(trackElement, { x: 0 }, ({ x }) => ({ translate: px(x) }));
    veil = new Glider(backdrop, { opacity: 1 }, (style) => {
      isDragged = style.opacity < 1;
      return style;
    });
    return watchPointer(trackElement.parentElement!, {
      rig,
      isOpen: () => presence.phase === 'open',
      toggleControls: () => (isBare = !isBare),
      ongrab() {
        gallery.isPlaying = false;
        presence.grab();
      },
    });
  });

  const presence = new Presence({
    root: () => root,
    options: () => options,
    rig,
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
    () => slideOn(1),
  );
</script>

<svelte:window
  onresize={() => ([width, height] = [innerWidth, innerHeight])}
  onkeydown={(event) => presence.isOnTop() && handleKey(event, rig(), goTo)}
/>

{#snippet ownCaption()}{@render caption!(describe(here))}{/snippet}

<div class="fb-viewer" style:--gap={px(GAP)} data-lightbox-viewer bind:this={root}>
  <div class="fb-backdrop" data-lightbox-veil bind:this={backdrop}></div>
  <div class="fb-surface">
    <div class="fb-track" bind:this={trackElement}>
      {#each gallery.places as place (place.key)}
        <!-- The neighbours wait, so that the first picture has the network to itself. -->
        {#if !place.offset || presence.hasArrived}
          <Slide
            item={place.item}
            thumbnail={thumbnailOf(place)}
            side={place.offset * direction}
            {area}
            flight={presence.flight}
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
  <div class="fb-chrome" data-lightbox-veil>
    <Sign file={current?.file} {labels} />
    <div class="fb-controls" class:fb-away={isBare || isDragged}>
      <Controls
        {gallery}
        {options}
        {labels}
        controller={presence.controller}
        isNative={presence.isNative}
        isZoomed={!!current?.getIsZoomed()}
        onzoom={() => rig().camera.toggleZoom()}
        onstep={slideOn}
      >
        {@render toolbar?.(describe(here))}
      </Controls>
      <Footer {gallery} caption={caption && ownCaption}>
        {#if hasStrip}
          <Strip {items} index={gallery.index} {width} {direction} {labels} {goTo} />
        {/if}
      </Footer>
    </div>
  </div>
</div>

<style>
  .fb-viewer {
    --surface: var(--lightbox-surface, #18181bcc);
    --reach: auto;
    position: fixed;
    inset: 0;
    overflow: clip;
    color: var(--lightbox-color, #fff);
    /* The core would paint the page's colour here, where the backdrop has to fade. */
    background: none !important;
    font-size: 0.875rem;
    line-height: 1.45;
    text-align: start;
    -webkit-tap-highlight-color: transparent;
  }

  /* On its way out it lets the page have its clicks, but the picture can still be caught. */
  .fb-viewer:global([data-fullpage='closing']) {
    --reach: none;
    pointer-events: none;
  }

  .fb-backdrop,
  .fb-surface,
  .fb-track,
  .fb-chrome,
  .fb-controls {
    position: absolute;
    inset: 0;
  }

  .fb-backdrop {
    background: var(--lightbox-backdrop, #0a0a0c);
  }

  .fb-surface {
    touch-action: none;
  }

  .fb-chrome {
    pointer-events: none;
  }

  .fb-controls {
    transition: opacity 0.2s;
  }

  .fb-away:not(:has(:focus-visible)) {
    --reach: none;
    opacity: 0;
  }

  @media print {
    .fb-backdrop,
    .fb-chrome {
      display: none;
    }

    .fb-viewer {
      min-height: 100vh;
    }
  }
</style>
