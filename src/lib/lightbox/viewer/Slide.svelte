<!-- @component One item in its frame: a picture over its placeholder, a player, or the user's own. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { alignPicture, unfoldKeyframes } from '../../core/motion/unfold.js';
  import type { Stage } from '../../core/types.js';
  import { px, type Box } from '../../dom/measuring/geometry.js';
  import { prefersReducedMotion } from '../../dom/measuring/measure.js';
  import { PanZoom } from '../motion/pan-zoom.js';
  import { isSameView, restingView } from '../motion/zoom.js';
  import type { ViewerItem } from '../gallery/item-list.js';
  import { requestSettingsOf } from '../gallery/sources.js';
  import { diagramCode, playerCode, type OptionalCode } from './optional-code.svelte.js';
  import { readPageLook } from '../parts/page-look.js';
  import { SlideFile } from '../parts/slide-file.svelte.js';
  import Thumbnail from '../parts/Thumbnail.svelte';

  interface Props {
    item: ViewerItem;
    thumbnail: Element | null | undefined;
    /** -1 for the slide on the left, 0 for the current one, 1 for the one on the right. */
    side: number;
    area: Box;
    /** The opening or closing, while it lasts. */
    stage: Stage | undefined;
    hasOpened: boolean;
    isLiteral: boolean | undefined;
    optional: OptionalCode;
    close(): void;
    children: Snippet;
  }

  let {
    item,
    thumbnail,
    side,
    area,
    stage,
    hasOpened,
    isLiteral,
    optional,
    close,
    children,
  }: Props = $props();

  /** Past this share of the way, a change of course would show as a jump. */
  const LAST_REPLAN = 0.3;
  /** Room for the toolbar above a player, and for the caption below its controls. */
  const MARGIN = 68;

  export const file = untrack(() => new SlideFile(item, thumbnail, isLiteral));
  const isImage = file.type === 'image';
  const isCurrent = $derived(side === 0);
  const room = $derived(
    isImage ? area : { ...area, y: area.y + MARGIN, height: Math.max(1, area.height - 2 * MARGIN) },
  );
  const size = $derived(
    file.type === 'custom' && !item.width ? { ...room, scalable: true } : file.size,
  );
  const { crossOrigin, referrerPolicy } = $derived(requestSettingsOf(thumbnail));
  const look = $derived.by(() => {
    // It is read again once open, when the pointer is no longer on the thumbnail.
    void hasOpened;
    return isImage && thumbnail && !isLiteral ? readPageLook(thumbnail) : {};
  });
  /** A JPEG hides what is behind it, which could only show at its edges. */
  const needsBacking = $derived(
    (!!file.placeholder || file.status === 'ready') &&
      !/\.jpe?g(\?|$)/i.test(file.wanted?.url ?? ''),
  );
  const diagram = $derived(item.diagram && optional.get(diagramCode));
  const player = $derived(isImage || file.type === 'custom' ? undefined : optional.get(playerCode));

  $effect(() => {
    if (diagram === null || player === null) file.status = 'failed';
  });

  let frame: HTMLElement;
  let panZoom: PanZoom;
  let isZoomed = $state(false);

  export const getPanZoom = (): PanZoom => panZoom;
  export const getIsZoomed = (): boolean => isZoomed;

  untrack(() => file.need(restingView(size, room).width));

  onMount(() => {
    panZoom = new PanZoom(frame, size, room, ({ width }) => {
      isZoomed = !!panZoom?.isZoomed;
      file.need(width);
    });
    panZoom.canZoom = isImage;
  });

  // The file has told its true size, or the window has changed.
  $effect(() => {
    const motion = isCurrent && stage;
    const rest = restingView(size, room);
    untrack(() => {
      const { view } = panZoom;
      if (room === panZoom.area && isSameView(rest, panZoom.rest)) return panZoom.rescale(size);
      if (motion && motion.progress() > LAST_REPLAN) return;
      const shouldUncrop =
        isCurrent && room === panZoom.area && !panZoom.isZoomed && !prefersReducedMotion();
      panZoom.resize(size, room);
      if (motion) motion.replan();
      else if (shouldUncrop) uncrop(view, rest);
    });
  });

  $effect(() => {
    if (!isCurrent && panZoom.isZoomed) untrack(() => panZoom.zoomBy(0));
  });

  /** What was showing was a crop of the file, or a guess at it. */
  function uncrop(shown: Box, to: Box): void {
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
  style:--offset="{px(-area.y)} 0 0 {px(-area.x)}"
  style:--ratio={size.width / size.height}
  style:--picture-background={look.background}
  style:--picture-filter={look.filter}
  inert={!isCurrent}
  data-lightbox-slide={isCurrent ? 'current' : ''}
>
  <div
    class="fb-frame"
    class:fb-image={isImage}
    class:fb-zoomed={isZoomed}
    style:background={needsBacking ? look.backing : undefined}
    style:filter={look.outerFilter}
    bind:this={frame}
  >
    {#if file.placeholder}
      <Thumbnail
        src={file.placeholder}
        element={thumbnail}
        alt={file.status === 'failed' || file.usesThumbnail ? item.alt : ''}
        isPicture={!isImage || file.status !== 'ready' || file.usesThumbnail}
        onload={(image) => file.guessFrom(image)}
      />
    {/if}
    {#if file.type === 'custom'}
      <div class="fb-custom">{@render children()}</div>
    {:else if diagram}
      <diagram.default source={item.diagram!} {close} />
    {:else if file.wanted && file.status !== 'failed' && !file.usesThumbnail && !file.isBetweenAttempts}
      {#key file.wanted.url}
        {#if isImage}
          <img
            class="fb-file"
            class:fb-ready={file.status === 'ready'}
            crossorigin={crossOrigin}
            referrerpolicy={referrerPolicy}
            src={file.wanted.url}
            alt={item.alt ?? ''}
            fetchpriority={isCurrent ? 'high' : 'low'}
            draggable="false"
            data-fullpage-picture={file.status === 'ready' ? '' : undefined}
            {@attach (image) => untrack(() => file.watchImage(image, () => isCurrent))}
          />
        {:else if isCurrent && player}
          <player.default {item} {file} src={file.wanted.url} />
        {/if}
      {/key}
    {/if}
  </div>
</div>
