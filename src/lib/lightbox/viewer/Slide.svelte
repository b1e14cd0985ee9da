<!-- @component One item in its frame: a picture over its placeholder, a player, or the user's own. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { animateEach } from '../../core/motion/keyframes.js';
  import { alignPicture, unfoldKeyframes } from '../../core/motion/unfold.js';
  import { borrowAttribute } from '../../dom/attributes.js';
  import type { Box } from '../../dom/geometry.js';
  import { prefersReducedMotion } from '../../dom/measure.js';
  import { listen, undoAll } from '../../dom/undo.js';
  import { afterTask } from '../../dom/wait.js';
  import type { RenderedSlide } from '../gallery/gallery.svelte.js';
  import { requestSettingsOf } from '../gallery/sources.js';
  import { isSameView, restingView } from '../gestures/zoom.js';
  import { readPageLook, type PageLook } from '../slide/page-look.js';
  import { SlideFile } from '../slide/slide-file.svelte.js';
  import { PanZoom } from '../slide/pan-zoom.svelte.js';
  import Thumbnail from '../slide/Thumbnail.svelte';
  import { GAP, type ViewerState } from '../state/viewer-state.svelte.js';

  let props: { viewer: ViewerState; place: RenderedSlide } = $props();

  /** Past this share of the animation, a change of course would show as a jump. */
  const LAST_REPLAN = 0.3;
  /** After this many milliseconds a file counts as stalled, though it may still come. */
  const STALL_TIMEOUT = 10_000;

  const viewer = untrack(() => props.viewer);
  const { root } = viewer;
  const { item, offset } = $derived(props.place);
  // A step gives each slide a new item, for which nothing is to be read from the page again.
  const { showsPlaceholder, diagram, alt = '' } = $derived(item);
  const isCurrent = $derived(!offset);
  const thumbnail = $derived(viewer.thumbnail(props.place));
  const file = untrack(() => new SlideFile(item, thumbnail, viewer));
  const { type } = file;
  const isImage = type === 'image';

  const request = $derived(requestSettingsOf(thumbnail));
  let restyles = $state(0);
  let lastLook: PageLook = {};
  const look = $derived.by(() => {
    // It is read again once open, when the pointer is no longer on the thumbnail.
    void [viewer.hasOpened, restyles];
    if (thumbnail?.isConnected) lastLook = readPageLook(thumbnail, showsPlaceholder);
    return isImage ? lastLook : { blur: lastLook.blur };
  });
  const isBlurred = $derived(!!look.blur);
  /** A JPEG hides what is behind it, which could only show at its edges. */
  const needsBacking = $derived(
    (!!file.placeholder || file.status === 'ready') &&
      !/\.jpe?g(\?|$)/i.test(file.wanted?.url ?? ''),
  );
  /** A neighbour's file mostly loads before it is seen, and the page's thumbnail is at hand if not. */
  let mayBeSeen = untrack(() => !(thumbnail as HTMLImageElement)?.complete);
  const needsPlaceholder = $derived((mayBeSeen ||= isCurrent || viewer.hasBeenDragged));
  const extras = $derived(type === 'custom' || (isImage && !diagram) ? undefined : viewer.extras());
  const url = $derived(file.status !== 'failed' && !file.usesThumbnail && file.wanted?.url);

  let frame: HTMLElement;
  let panZoom: PanZoom;
  let lastBox: Box;

  untrack(() => file.need(restingView(file.size, root.room).width));
  onMount(() => void (panZoom = new PanZoom(frame, file, root.room)));

  $effect(() => {
    if (extras === null) file.status = 'failed';
    else if (url && file.status === 'loading' && (isImage || isCurrent))
      return afterTask(() => (file.status = 'stalled'), STALL_TIMEOUT);
  });

  $effect(() => {
    if (isCurrent) viewer.current = panZoom;
    else untrack(() => panZoom.zoom > 1 && panZoom.zoomBy(0));
  });

  // A blur may last only until the thumbnail has loaded, or until a transition has revealed it.
  $effect(() => {
    if (!isBlurred || !thumbnail) return;
    const onchange = (): number => requestAnimationFrame(() => restyles++);
    return undoAll(
      thumbnail.matches('[loading=lazy]') && borrowAttribute(thumbnail, 'loading', 'eager'),
      ...['load', 'transitionend'].map((name) => listen(document, name, onchange, true)),
    );
  });

  // The file's true size is known, the caption takes other room, or the window has changed.
  $effect(() => {
    const motion = isCurrent && viewer.motion;
    const { size } = file;
    const { room } = root;
    untrack(() => {
      const { view, area, isZoomed } = panZoom;
      const rest = restingView(size, room);
      const isSmooth = !isZoomed && root.box === lastBox;
      lastBox = root.box;
      if (room === area && isSameView(rest, panZoom.rest)) return;
      if (motion && motion.progress() > LAST_REPLAN) return;
      panZoom.resize(room);
      if (motion) motion.replan();
      else if (isSmooth && (room !== area || (isCurrent && !diagram))) animateFrom(view, rest);
    });
  });

  /** What was showing had another size, or was a crop of the file. */
  function animateFrom(shown: Box, to: Box): void {
    if (prefersReducedMotion()) return;
    const from = { ...shown, radii: [0], fit: 'cover', position: '50% 50%' };
    const keyframes = unfoldKeyframes(from, to, alignPicture(to, from, to));
    animateEach(frame, keyframes, { duration: 260, easing: 'ease-in-out' });
  }
</script>

<div
  class="fb-slide"
  style:translate={offset ? `calc(${offset * root.direction} * (100% + ${GAP}px))` : 0}
  style:--ratio={file.size.width / file.size.height}
  style:--picture-background={look.background}
  style:--picture-filter={look.filter}
  style:image-rendering={look.rendering}
  inert={!isCurrent}
  data-lightbox-slide={isCurrent ? 'current' : ''}
>
  <div
    class={['fb-frame', isImage && 'fb-image', file.size.max !== 1 && 'fb-zoomable']}
    style:background={needsBacking ? look.backing : undefined}
    style:filter={[look.outerFilter, look.blur].join(' ').trim()}
    bind:this={frame}
  >
    {#if file.placeholder && needsPlaceholder}
      <Thumbnail
        src={file.placeholder}
        element={thumbnail}
        alt={file.status === 'failed' || file.usesThumbnail ? alt : ''}
        isPicture={!isImage || file.status !== 'ready' || file.usesThumbnail}
        onload={file.guessFrom}
      />
    {/if}
    {#key url}
      {#if type === 'custom'}
        <div class="fb-custom">{@render viewer.options.slide?.(viewer.describe(props.place))}</div>
      {:else if extras && diagram}
        <extras.Diagram source={diagram} close={viewer.close} {file} />
      {:else if url && isImage}
        <img
          class="fb-file"
          crossorigin={request.crossOrigin}
          referrerpolicy={request.referrerPolicy}
          src={url}
          {alt}
          fetchpriority={isCurrent ? 'high' : 'low'}
          draggable="false"
          data-fullpage-picture={file.status === 'ready' ? '' : undefined}
          {@attach (image) => untrack(() => file.watchImage(image, () => isCurrent))}
        />
      {:else if url && isCurrent && extras}
        <extras.Player {item} {file} src={url} />
      {/if}
    {/key}
  </div>
</div>
