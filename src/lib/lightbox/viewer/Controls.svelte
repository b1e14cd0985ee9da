<!-- @component All that is around the picture. Its grid decides how much room the picture gets. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { fillIn } from '../../core/labels.js';
  import { EXPAND_ICON, SHRINK_ICON } from '../../dom/icons.js';
  import { focusedElement } from '../../dom/tree.js';
  import { afterTask } from '../../dom/wait.js';
  import Button from '../controls/Button.svelte';
  import { needsExtras } from '../extras/loader.js';
  import type { ViewerState } from '../state/viewer-state.svelte.js';
  import { announceSlide, DELAY } from './announcer.svelte.js';
  import Caption from './Caption.svelte';

  let props: { viewer: ViewerState } = $props();

  const ARROWS = Object.entries({ previous: -1, next: 1 }) as ['previous' | 'next', number][];
  const MAGNIFIER = 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l5 5M8 11h6';

  const viewer = untrack(() => props.viewer);
  const { gallery, root } = viewer;
  const { labels, options, isZoomed, isNative } = $derived(viewer);
  const { index, count } = $derived(gallery);
  const file = $derived(viewer.current?.file);
  const status = $derived(file?.status ?? 'ready');
  const canPan = $derived(!!(viewer.current?.isTooWide || viewer.current?.isTooTall));
  const extras = $derived(canPan || needsExtras(options) ? viewer.extras() : null);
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

  /**
   * As a dialog takes focus, Orca reads its text in place of its name. So the counter and the
   * caption are hidden until they are announced, except under jsdom, where tests look at once.
   */
  let isWaiting = $state<true | undefined>(!!document.getAnimations || undefined);

  $effect(() => (viewer.hasPainted ? afterTask(() => (isWaiting = undefined), DELAY) : undefined));

  const announce = (region: HTMLElement) => announceSlide(region, viewer);

  // The pan buttons and the retry button come and go, and must not take the focus with them.
  $effect(() => {
    void [canPan, status];
    const isLost = untrack(() => viewer.phase === 'open') && focusedElement() === document.body;
    if (isLost) root.element.focus({ preventScroll: true });
  });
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
  <div class="fb-room" data-lightbox-status={status}>
    {#if status === 'loading'}
      <span class="fb-spinner" role="progressbar" aria-label={labels.loading}></span>
    {:else if status !== 'ready'}
      <p>
        {#key status}<span>{labels[status]}</span>{/key}
        {#if file?.wanted}<button type="button" onclick={file.retry}>{labels.retry}</button>{/if}
        <!-- A URL that looks like a picture's may be a web page's, as on a wiki. -->
        {#if status === 'failed' && file?.wanted?.url.startsWith('http')}
          <a href={file.wanted.url} rel="external">{labels.follow}</a>
        {/if}
      </p>
    {/if}
  </div>
  <!-- A page translator replaces text nodes, and Svelte would go on writing to the old one. -->
  <span
    class="fb-counter"
    aria-hidden={isWaiting}
    data-lightbox-counter
    {@attach (element) => void (element.textContent = counter)}
  ></span>
  <!-- The first frame waits only for what takes room from the picture. -->
  {#if viewer.hasPainted}
    <div class="fb-bar">
      <span class="fb-toolbar">{@render options.toolbar?.(viewer.describe())}</span>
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
          label={isNative ? labels.exitFullscreen : labels.fullscreen}
          icon={isNative ? SHRINK_ICON : EXPAND_ICON}
          onclick={isNative ? viewer.controller.exitNative : viewer.controller.enterNative}
        />
      {/if}
      <Button
        name="close"
        label={labels.close}
        icon="M6 6l12 12M18 6 6 18"
        onclick={viewer.close}
      />
    </div>
    {#each count > 1 ? ARROWS : [] as [name, step] (name)}
      <Button
        {name}
        label={labels[name]}
        icon={step === root.direction ? 'M9 5l7 7-7 7' : 'M15 5l-7 7 7 7'}
        disabled={!gallery.has(step)}
        onclick={() => viewer.slideBy(step)}
      />
    {/each}
  {/if}
  <div class="fb-caption-place" aria-hidden={isWaiting}>
    <Caption {viewer} />
  </div>
  {#if extras && viewer.hasPainted}
    {#if canPan}<extras.PanButtons {viewer} />{/if}
    {#if hasStrip}<extras.Strip {viewer} />{/if}
  {/if}
  <div
    class="fb-spoken"
    aria-live="polite"
    {@attach viewer.hasPainted && !isWaiting && announce}
  ></div>
</div>
