<!-- @component One item in its frame: a picture over its stand-in, a player, or the user's own. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { alignPicture, unfoldKeyframes } from '../../core/motion/unfold.js';
  import type { Stage } from '../../core/types.js';
  import type { Box } from '../../dom/geometry.js';
  import { prefersReducedMotion } from '../../dom/measure.js';
  import { Camera } from '../motion/camera.js';
  import { isSameView, restingView } from '../motion/zoom.js';
  import type { LightboxItem } from '../types.js';
  import { SlideFile } from './slide-file.svelte.js';

  interface Props {
    item: LightboxItem;
    thumbnail: Element | null | undefined;
    /** -1 for the slide on the left, 0 for the current one, 1 for the one on the right. */
    side: number;
    area: Box;
    /** The opening or closing, while it lasts. */
    flight: Stage | undefined;
    children: Snippet;
  }

  let { item, thumbnail, side, area, flight, children }: Props = $props();

  /** Past this share of the way, a change of course would show as a jump. */
  const TOO_LATE = 0.3;
  /** Room for the toolbar above a player, and for the caption below its controls. */
  const MARGIN = 68;

  export const file = untrack(() => new SlideFile(item, thumbnail));
  const isImage = file.type === 'image';
  const isCurrent = $derived(side === 0);
  const room = $derived(
    isImage ? area : { ...area, y: MARGIN, height: Math.max(1, area.height - 2 * MARGIN) },
  );
  const size = $derived(
    file.type === 'custom' && !item.width ? { ...room, scalable: true } : file.size,
  );
  const crossorigin = $derived(
    (thumbnail as HTMLImageElement | null)?.crossOrigin as 'anonymous' | null,
  );

  let frame: HTMLElement;
  let camera: Camera;
  let isZoomed = $state(false);

  export const getCamera = (): Camera => camera;
  export const getIsZoomed = (): boolean => isZoomed;

  untrack(() => file.need(restingView(size, room).width));

  onMount(() => {
    camera = new Camera(frame, size, room, ({ width }) => {
      isZoomed = !!camera?.isZoomed;
      file.need(width);
    });
    camera.canZoom = isImage;
  });

  // The file has told its true size, or the window has changed.
  $effect(() => {
    const [stage, rest] = [isCurrent && flight, restingView(size, room)];
    untrack(() => {
      const { view } = camera;
      if (room === camera.area && isSameView(rest, camera.rest)) return camera.rescale(size);
      if (stage && stage.progress() > TOO_LATE) return;
      const opensOut =
        isCurrent && room === camera.area && !camera.isZoomed && !prefersReducedMotion();
      camera.aim(size, room);
      if (stage) stage.replan();
      else if (opensOut) openOut(view, rest);
    });
  });

  $effect(() => {
    if (!isCurrent && camera.isZoomed) untrack(() => camera.zoomBy(0));
  });

  /** What was showing was a crop of the file, or a guess at it. */
  function openOut(shown: Box, to: Box): void {
    const from = { ...shown, radii: [0], fit: 'cover', position: '50% 50%' };
    frame.animate(unfoldKeyframes(from, to, alignPicture(to, from, to)), {
      duration: 260,
      easing: 'ease-in-out',
    });
  }
</script>

<div
  class="fb-slide"
  style:--side={side}
  inert={!isCurrent}
  data-lightbox-slide={isCurrent ? 'current' : ''}
>
  <div class="fb-frame" class:fb-image={isImage} class:fb-zoomed={isZoomed} bind:this={frame}>
    {#if file.standIn}
      <img
        class="fb-stand-in"
        {crossorigin}
        src={file.standIn}
        alt={file.status === 'failed' ? item.alt : ''}
        decoding="sync"
        draggable="false"
        data-fullpage-picture={isImage && file.status === 'ready' ? undefined : ''}
        onload={({ currentTarget }) => file.guessFrom(currentTarget)}
      />
    {/if}
    {#if file.type === 'custom'}
      <div class="fb-custom">{@render children()}</div>
    {:else if file.wanted && file.status !== 'failed' && !file.isHungUp}
      {#key file.wanted.url}
        {#if isImage}
          <img
            class="fb-file"
            class:fb-ready={file.status === 'ready'}
            {crossorigin}
            src={file.wanted.url}
            alt={item.alt ?? ''}
            fetchpriority={isCurrent ? 'high' : 'low'}
            draggable="false"
            data-fullpage-picture={file.status === 'ready' ? '' : undefined}
            {@attach (image) => untrack(() => file.watchImage(image, () => isCurrent))}
          />
        {:else if isCurrent && file.type === 'video'}
          <!-- svelte-ignore a11y_media_has_caption -->
          <video
            src={file.wanted.url}
            poster={file.standIn}
            aria-label={item.alt}
            controls
            autoplay
            playsinline
            {@attach file.watchPlayer}
          ></video>
        {:else if isCurrent}
          <iframe
            src={file.wanted.url}
            title={item.alt || item.caption || file.wanted.url}
            allow="autoplay; fullscreen; picture-in-picture"
            {@attach file.watchPlayer}
          ></iframe>
        {/if}
      {/key}
    {/if}
  </div>
</div>

<style>
  .fb-slide {
    position: absolute;
    inset: 0;
    overflow: clip;
    translate: calc(var(--side) * (100% + var(--gap)));
  }

  .fb-frame {
    position: absolute;
    top: var(--fullpage-y);
    left: var(--fullpage-x);
    width: var(--fullpage-width);
    height: var(--fullpage-height);
    transform-origin: 0 0;
    pointer-events: auto;
  }

  .fb-image {
    cursor: zoom-in;
    user-select: none;
    -webkit-user-select: none;
  }

  .fb-zoomed {
    cursor: grab;
  }

  /* `all` keeps out the page's rules for images, such as a maximum width or a margin. */
  .fb-frame > * {
    all: unset;
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: contain;
  }

  .fb-frame > .fb-file {
    object-fit: cover;
    opacity: 0;
  }

  .fb-frame > .fb-ready {
    opacity: 1;
  }

  .fb-frame > iframe {
    background: Canvas;
    color-scheme: light;
  }

  .fb-frame > .fb-custom {
    display: grid;
    place-items: center;
    overflow: auto;
    touch-action: pan-y;
  }
</style>
