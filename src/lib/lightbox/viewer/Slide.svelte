<!-- @component One item in its frame: a picture over its placeholder, a player, or the user's own. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { alignPicture, animateEach, unfoldKeyframes } from '../../core/motion/effect-kit.js';
  import { px, type Box } from '../../dom/measuring/geometry.js';
  import { prefersReducedMotion } from '../../dom/measuring/measure.js';
  import { diagramCode } from '../copies/loaders.js';
  import type { RenderedSlide } from '../gallery/gallery.svelte.js';
  import { requestSettingsOf } from '../gallery/sources.js';
  import { isSameView, restingView } from '../gestures/zoom.js';
  import { readPageLook } from '../slide/page-look.js';
  import { SlideFile } from '../slide/slide-file.svelte.js';
  import { SlideState } from '../slide/slide-state.svelte.js';
  import Thumbnail from '../slide/Thumbnail.svelte';
  import type { CaptionRoom } from '../state/viewer-context.js';
  import { PLAYER_CODE } from '../players/loaders.js';
  import type { ViewerState } from './viewer-state.svelte.js';

  let props: { viewer: ViewerState; place: RenderedSlide; children: Snippet } = $props();

  /** Past this share of the way, a change of course would show as a jump. */
  const LAST_REPLAN = 0.3;
  /** Room for the toolbar above a player, and for the caption below its controls. */
  const MARGIN = 68;

  const viewer = untrack(() => props.viewer);
  const { layer, optional } = viewer;
  const { item, offset } = $derived(props.place);
  const isCurrent = $derived(!offset);
  const thumbnail = $derived(viewer.thumbnail(props.place));
  const file = untrack(() => new SlideFile(item, thumbnail, viewer));
  const slide = new SlideState(file);
  const isImage = file.type === 'image';
  const isCustom = file.type === 'custom';

  // A slide on its way out keeps the room that its own caption left it.
  let lastCaptionRoom = untrack(() => viewer.captionRoom);
  const captionRoom = $derived(
    isCurrent ? (lastCaptionRoom = viewer.captionRoom) : lastCaptionRoom,
  );
  const room = $derived(roomIn(viewer.area, captionRoom));
  const size = $derived(isCustom && !item.width ? { ...room, scalable: true, max: 1 } : file.size);

  const request = $derived(requestSettingsOf(thumbnail));
  const look = $derived.by(() => {
    // It is read again once open, when the pointer is no longer on the thumbnail.
    void layer.hasOpened;
    return isImage && thumbnail ? readPageLook(thumbnail) : {};
  });
  /** A JPEG hides what is behind it, which could only show at its edges. */
  const needsBacking = $derived(
    (!!file.placeholder || file.status === 'ready') &&
      !/\.jpe?g(\?|$)/i.test(file.wanted?.url ?? ''),
  );
  /** A neighbour's file mostly comes before it is seen, and a thumbnail of the page is at hand if not. */
  let mayBeSeen = untrack(() => !(thumbnail as HTMLImageElement)?.complete);
  const needsPlaceholder = $derived((mayBeSeen ||= isCurrent || viewer.hasBeenDragged));
  const diagram = $derived(item.diagram && optional.get(diagramCode));
  const playerCode = PLAYER_CODE[file.type as 'video'];
  const player = $derived(playerCode && optional.get(playerCode));
  const address = $derived(
    file.status !== 'failed' && !file.usesThumbnail && !file.isBetweenAttempts && file.wanted?.url,
  );

  let frame: HTMLElement;
  let lastArea: Box;

  /** Now for the slide that opens, and for another once the code has come. */
  function takeDiagramSize(): void {
    if (diagram) untrack(() => file.markReady(diagram.measureDiagram(item.diagram!)));
  }

  untrack(takeDiagramSize);
  untrack(() => file.need(restingView(size, room).width));

  onMount(() => slide.layOut(frame, size, room));

  $effect(() => {
    if (diagram === null || player === null) file.status = 'failed';
    else takeDiagramSize();
  });

  $effect(() => {
    if (isCurrent) viewer.current = slide;
    else untrack(() => slide.zoom > 1 && slide.panZoom.zoomBy(0));
  });

  // The file has told its true size, the caption takes other room, or the window has changed.
  $effect(() => {
    const motion = isCurrent && layer.stage;
    const rest = restingView(size, room);
    untrack(() => {
      const { panZoom } = slide;
      const { view, area, isZoomed } = panZoom;
      const isSmooth = isCurrent && !isZoomed && viewer.area === lastArea;
      lastArea = viewer.area;
      if (room === area && isSameView(rest, panZoom.rest)) return panZoom.rescale(size);
      if (motion && motion.progress() > LAST_REPLAN) return;
      panZoom.resize(size, room);
      if (motion) return motion.replan();
      if (!isSmooth || prefersReducedMotion()) return;
      if (room === area) uncrop(view, rest);
      else panZoom.glideFrom(view);
    });
  });

  function roomIn({ x, y, width, height }: Box, taken?: CaptionRoom): Box {
    const { left = 0, right = 0, bottom = 0 } = taken ?? {};
    const margin = isImage ? 0 : Math.min(MARGIN, height / 5);
    return {
      x: x + left,
      y: y + margin,
      width: width - left - right,
      height: Math.max(1, height - margin - Math.max(margin, bottom)),
    };
  }

  /** What was showing was a crop of the file, or a guess at it. */
  function uncrop(shown: Box, to: Box): void {
    const from = { ...shown, radii: [0], fit: 'cover', position: '50% 50%' };
    animateEach(frame, unfoldKeyframes(from, to, alignPicture(to, from, to)), {
      duration: 260,
      easing: 'ease-in-out',
    });
  }
</script>

<div
  class="fb-slide"
  style:--side={offset && offset * viewer.track.direction}
  style:--offset="{px(-viewer.area.y)} 0 0 {px(-viewer.area.x)}"
  style:--ratio={size.width / size.height}
  style:--picture-background={look.background}
  style:--picture-filter={look.filter}
  inert={!isCurrent}
  data-lightbox-slide={isCurrent ? 'current' : ''}
>
  <div
    class={[
      'fb-frame',
      isImage && 'fb-image',
      size.max !== 1 && 'fb-zoomable',
      slide.zoom > 1 && 'fb-zoomed',
    ]}
    style:background={needsBacking ? look.backing : undefined}
    style:filter={look.outerFilter}
    bind:this={frame}
  >
    {#if file.placeholder && needsPlaceholder}
      <Thumbnail
        src={file.placeholder}
        element={thumbnail}
        {request}
        alt={file.status === 'failed' || file.usesThumbnail ? item.alt : ''}
        isPicture={!isImage || file.status !== 'ready' || file.usesThumbnail}
        onload={(image) => file.guessFrom(image)}
      />
    {/if}
    {#if isCustom}
      <div class="fb-custom">{@render props.children()}</div>
    {:else if diagram}
      <diagram.default source={item.diagram!} close={viewer.close} />
    {:else if address}
      {#key address}
        {#if isImage}
          <img
            class={['fb-file', file.status === 'ready' && 'fb-ready']}
            crossorigin={request.crossOrigin}
            referrerpolicy={request.referrerPolicy}
            src={address}
            alt={item.alt ?? ''}
            fetchpriority={isCurrent ? 'high' : 'low'}
            draggable="false"
            data-fullpage-picture={file.status === 'ready' ? '' : undefined}
            {@attach (image) => untrack(() => file.watchImage(image, () => isCurrent))}
          />
        {:else if isCurrent && player}
          <player.default {item} {file} src={address} />
        {/if}
      {/key}
    {/if}
  </div>
</div>
