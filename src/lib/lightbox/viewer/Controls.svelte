<!-- @component All that lies over the slides: the bar, the arrows, the caption and the strip. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { fillIn } from '../../core/labels.js';
  import { EXPAND_ICON, SHRINK_ICON } from '../../dom/icons.js';
  import { px } from '../../dom/measuring/geometry.js';
  import { buttonsFor, keepsCaptionApart, panCode, partsFor } from '../controls/loaders.js';
  import Button from '../controls/Button.svelte';
  import Caption from './Caption.svelte';
  import LoadStatus from './LoadStatus.svelte';
  import OptionalParts from './OptionalParts.svelte';
  import type { ViewerState } from './viewer-state.svelte.js';

  interface Props {
    viewer: ViewerState;
    caption?: Snippet;
    /** The user's own part of the bar. */
    children: Snippet;
  }

  let { viewer, caption, children }: Props = $props();

  const MAGNIFIER = 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l5 5M8 11h6';

  const { gallery, layer, labels, options, isZoomed } = $derived(viewer);
  const canPan = $derived(!!(viewer.current?.isTooWide || viewer.current?.isTooTall));
</script>

<div
  class={[
    'fb-controls',
    viewer.hidesControls && 'fb-hidden',
    viewer.isDragged && 'fb-hidden fb-dragged',
    viewer.isIdle && 'fb-idle',
    isZoomed && 'fb-zoomed-in',
    keepsCaptionApart(options) && `fb-apart fb-${options.captions}`,
  ]}
  style:--strip={px(viewer.stripHeight)}
>
  <LoadStatus file={viewer.current?.file} {labels} />
  <div class="fb-bar">
    <span class="fb-counter" data-lightbox-counter>
      {gallery.count > 1
        ? fillIn(labels.counter, { index: gallery.index + 1, count: gallery.count })
        : ''}
    </span>
    <div class="fb-buttons">
      <span class="fb-toolbar-content">{@render children()}</span>
      <OptionalParts {viewer} codes={buttonsFor(options)} />
      {#if options.zoom !== false}
        <Button
          name="zoom"
          label={isZoomed ? labels.zoomOut : labels.zoomIn}
          icon={isZoomed ? MAGNIFIER : `${MAGNIFIER}M11 8v6`}
          disabled={!viewer.showsPicture}
          onclick={() => viewer.parts.panZoom.toggleZoom()}
        />
      {/if}
      {#if options.fullscreen !== false && document.fullscreenEnabled}
        <Button
          name="fullscreen"
          label={layer.isNative ? labels.exitFullscreen : labels.fullscreen}
          icon={layer.isNative ? SHRINK_ICON : EXPAND_ICON}
          onclick={layer.isNative ? layer.controller?.exitNative : layer.controller?.enterNative}
        />
      {/if}
      <Button
        name="close"
        label={labels.close}
        icon="M6 6l12 12M18 6 6 18"
        onclick={layer.controller?.close}
      />
    </div>
  </div>
  {#if gallery.count > 1}
    <div class="fb-arrows">
      <Button
        name="previous"
        label={labels.previous}
        icon="M15 5l-7 7 7 7"
        disabled={!gallery.has(-1)}
        onclick={() => viewer.track.slideBy(-1)}
      />
      <Button
        name="next"
        label={labels.next}
        icon="M9 5l7 7-7 7"
        disabled={!gallery.has(1)}
        onclick={() => viewer.track.slideBy(1)}
      />
    </div>
  {/if}
  <Caption {viewer} children={caption} />
  <OptionalParts {viewer} codes={[...(canPan ? [panCode] : []), ...partsFor(options)]} />
</div>
