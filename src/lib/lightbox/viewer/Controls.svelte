<!-- @component All that is around the picture. Its grid decides how much room the picture gets. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { fillIn } from '../../core/labels.js';
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { EXPAND_ICON, SHRINK_ICON } from '../../dom/icons.js';
  import Button from '../controls/Button.svelte';
  import { extrasCode, needsExtras } from '../extras/loader.js';
  import type { ViewerState } from '../state/viewer-state.svelte.js';
  import { Announcer } from './announcer.svelte.js';
  import Caption from './Caption.svelte';
  import LoadStatus from './LoadStatus.svelte';

  /** `children` is the user's own toolbar. */
  let props: { viewer: ViewerState; caption?: Snippet; children: Snippet } = $props();

  const MAGNIFIER = 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l5 5M8 11h6';
  const ARROWS = [
    { name: 'previous', step: -1, icon: 'M15 5l-7 7 7 7' },
    { name: 'next', step: 1, icon: 'M9 5l7 7-7 7' },
  ] as const;

  const viewer = untrack(() => props.viewer);
  const { gallery, layer, root } = viewer;
  const announcer = new Announcer(viewer);
  const { labels, options, isZoomed } = $derived(viewer);
  const { index, count } = $derived(gallery);
  const canPan = $derived(!!(viewer.current?.isTooWide || viewer.current?.isTooTall));
  const extras = $derived(canPan || needsExtras(options) ? viewer.chunks.get(extrasCode) : null);
  const idle = $derived(viewer.isOpen && (options.idle ?? gallery.isPlaying));
  const hasStrip = $derived(options.thumbnails && count > 1);
  const counter = $derived(count > 1 ? fillIn(labels.counter, { index: index + 1, count }) : '');
  // Not by container queries: with a container, each read of a style lays out the page.
  const layout = $derived.by(() => {
    const [width, height] = [root.box.width * root.scale, root.box.height * root.scale];
    return [
      height < Math.min(width, 500) ? 'fb-short' : width < 640 && 'fb-narrow',
      options.captions === 'beside' && width >= 640 && 'fb-beside',
      // A player's own controls would be covered.
      options.captions === 'over' && gallery.item.type === 'image' && 'fb-over',
      hasStrip && 'fb-has-strip',
    ];
  });

  $effect(() => void (layer.controller && extras && adoptStyles(root.element, extras.styles)));
  $effect(() => (idle ? extras?.fadeWhenIdle(viewer, idle) : undefined));
</script>

<div
  class={[
    'fb-interface',
    layout,
    `fb-${viewer.isDragged ? 'dragged' : viewer.controls}`,
    isZoomed ? 'fb-zoomed-in' : canPan && 'fb-scrolls',
  ]}
  style:zoom={1 / root.scale}
  data-lightbox-veil
>
  <LoadStatus file={viewer.current?.file} {labels} />
  <!-- A page translator replaces text nodes, and Svelte would go on writing to the old one. -->
  <span
    class="fb-counter"
    aria-hidden={announcer.isWaiting}
    data-lightbox-counter
    {@attach (element) => void (element.textContent = counter)}
  ></span>
  <!-- The first frame waits only for what takes room from the picture. -->
  {#if layer.hasPainted}
    <div class="fb-bar">
      <span class="fb-toolbar">{@render props.children()}</span>
      {#if extras}<extras.Tools {viewer} />{/if}
      {#if options.zoom !== false}
        <Button
          name="zoom"
          label={isZoomed ? labels.zoomOut : labels.zoomIn}
          icon={isZoomed ? MAGNIFIER : `${MAGNIFIER}M11 8v6`}
          disabled={!viewer.showsPicture}
          onclick={() => viewer.panZoom.toggleZoom()}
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
        onclick={viewer.close}
      />
    </div>
    {#each count > 1 ? ARROWS : [] as { name, step, icon } (name)}
      <Button
        {name}
        {icon}
        label={labels[name]}
        disabled={!gallery.has(step)}
        onclick={() => viewer.track.slideBy(step)}
      />
    {/each}
  {/if}
  <div class="fb-caption-place" aria-hidden={announcer.isWaiting}>
    <Caption {viewer} children={props.caption} />
  </div>
  {#if extras && layer.hasPainted}
    {#if canPan}<extras.PanButtons {viewer} />{/if}
    {#if hasStrip}<extras.Strip {viewer} />{/if}
  {/if}
  <div class="fb-spoken" aria-live="polite" {@attach announcer.attach}></div>
</div>
