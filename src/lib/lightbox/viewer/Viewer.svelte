<!-- @component The open lightbox. The core gives it its layer, focus, Escape, scroll and history. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { px } from '../../dom/geometry.js';
  import { attempt } from '../../dom/undo.js';
  import type { Rig } from '../motion/drags.js';
  import { nameOf, type Reel } from '../reel.js';
  import type { LightboxOptions, LightboxSlide } from '../types.js';
  import { Gallery, type Place } from './gallery.svelte.js';
  import { handleKey } from './keys.js';
  import { VIEWER_LABELS } from './labels.js';
  import { watchPointer } from './pointer.js';
  import { Presence } from './presence.svelte.js';
  import { GAP, Steering } from './steering.js';

  import Controls from './Controls.svelte';
  import Footer from './Footer.svelte';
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

  let root: HTMLElement;
  let trackElement: HTMLElement;
  let backdrop: HTMLElement;
  let steering = $state.raw<Steering>();
  let width = $state(innerWidth);
  let height = $state(innerHeight);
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
  const direction = $derived(steering?.direction ?? 1);
  const labels = $derived({ ...VIEWER_LABELS, ...options.labels });
  const hasStrip = $derived(!!options.thumbnails && gallery.count > 1);
  const area = $derived({ x: 0, y: 0, width, height: height - (hasStrip ? STRIP_HEIGHT : 0) });
  const here = $derived(gallery.places.find(({ offset }) => !offset)!);
  const current = $derived(slides[here.key]);

  const thumbnailOf = ({ item, index }: Place): Element | null | undefined =>
    item.element ?? attempt(() => origin?.(index));

  const rig = (): Rig => steering!.rig;
  const goTo = (next: number): void => steering!.goTo(next);
  const close = (): void => void (open = false);

  const describe = ({ item, index, offset }: Place): LightboxSlide => ({
    item,
    index,
    count: gallery.count,
    isCurrent: !offset,
    goTo,
    close,
  });

  onMount(() => {
    steering = new Steering(gallery, {
      track: trackElement,
      backdrop,
      camera: () => current!.getCamera(),
      mayLeave() {
        presence.land();
        return open;
      },
      onveil: (opacity) => (isDragged = opacity < 1),
      close,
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
    () => steering!.slideOn(1),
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
    <!-- It is still invisible in the first frame, which so need not wait for it. -->
    {#if presence.isUnderWay}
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
          onstep={(by) => steering!.slideOn(by)}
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
