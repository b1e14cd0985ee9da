<!-- @component The counter and the buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isFullscreenAllowed } from '../../core/top-layer/fullscreen-api.js';
  import { fillIn } from '../../core/labels.js';
  import type { FullpageController } from '../../core/types.js';
  import { EXPAND_ICON, SHRINK_ICON } from '../../dom/icons.js';
  import { downloadAddressOf, requestSettingsOf, typeOf } from '../gallery/sources.js';
  import type { LightboxOptions } from '../gallery/types.js';
  import type { Gallery } from '../gallery/gallery.svelte.js';
  import type { ViewerLabels } from '../parts/labels.js';
  import Button from '../parts/Button.svelte';

  interface Props {
    gallery: Gallery;
    options: LightboxOptions;
    labels: ViewerLabels;
    controller: FullpageController | undefined;
    isNative: boolean;
    isZoomed: boolean;
    onzoom(): void;
    onstep(step: number): void;
    optionalButtons: Snippet;
    children: Snippet;
  }

  let {
    gallery,
    options,
    labels,
    controller,
    isNative,
    isZoomed,
    onzoom,
    onstep,
    optionalButtons,
    children,
  }: Props = $props();

  const MAGNIFIER = 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l5 5M8 11h6';
  const type = $derived(typeOf(gallery.item));
  const download = $derived(
    options.download && /image|video/.test(type) && downloadAddressOf(gallery.item),
  );
</script>

<div class="fb-bar">
  <span
    class="fb-counter"
    aria-live={gallery.isPlaying ? 'off' : 'polite'}
    aria-atomic="true"
    data-lightbox-counter
  >
    {gallery.count > 1
      ? fillIn(labels.counter, { index: gallery.index + 1, count: gallery.count })
      : ''}
  </span>
  <span class="fb-toolbar-content">{@render children()}</span>
  {@render optionalButtons()}
  {#if download}
    <Button
      name="download"
      label={labels.download}
      icon="M12 4v11M7 11l5 5 5-5M5 20h14"
      href={download}
      referrerPolicy={requestSettingsOf(gallery.item.element).referrerPolicy}
    />
  {/if}
  <span class="fb-for-mouse">
    <Button
      name="zoom"
      label={isZoomed ? labels.zoomOut : labels.zoomIn}
      icon={isZoomed ? MAGNIFIER : `${MAGNIFIER}M11 8v6`}
      disabled={type !== 'image'}
      onclick={onzoom}
    />
  </span>
  {#if options.fullscreen !== false && isFullscreenAllowed()}
    <Button
      name="fullscreen"
      label={isNative ? labels.exitFullscreen : labels.fullscreen}
      icon={isNative ? SHRINK_ICON : EXPAND_ICON}
      onclick={isNative ? controller?.exitNative : controller?.enterNative}
    />
  {/if}
  <Button
    name="close"
    label={labels.close}
    icon="M6 6l12 12M18 6 6 18"
    onclick={controller?.close}
  />
</div>
{#if gallery.count > 1}
  <div class="fb-arrows">
    <Button
      name="previous"
      label={labels.previous}
      icon="M15 5l-7 7 7 7"
      disabled={!gallery.has(-1)}
      onclick={() => onstep(-1)}
    />
    <Button
      name="next"
      label={labels.next}
      icon="M9 5l7 7-7 7"
      disabled={!gallery.has(1)}
      onclick={() => onstep(1)}
    />
  </div>
{/if}
