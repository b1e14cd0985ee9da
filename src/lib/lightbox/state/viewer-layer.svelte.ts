import { onMount, untrack } from 'svelte';
import { createOverlay } from '../../fullpage/create-overlay.js';
import type { FullpageOptions, Stage } from '../../core/types.js';
import { shared } from '../../dom/shared-state.js';
import { focusedElement, isInside } from '../../dom/tree.js';
import { undoAll } from '../../dom/undo.js';
import { deepLinkCode } from '../deep-link/loader.js';
import { openingEffect } from './opening-effect.js';
import { thumbnailFraming } from './thumbnail-framing.js';
import type { ViewerState } from './viewer-state.svelte.js';

/** Has the core open and close the viewer, as its source wants. Call this while it initialises. */
export function controlLayer(viewer: ViewerState): void {
  const { source, gallery, root } = viewer;
  const { history, deepLink } = $derived(viewer.options);
  const deepLinks = viewer.onDemand(deepLinkCode);
  const adapter = $derived.by(() => {
    if (typeof history === 'object') return history;
    if (deepLink) return deepLinks()?.linkSlides(deepLink, slideName, history);
    return typeof history === 'function' ? history() : history;
  });
  /** The first slide's thumbnail, unless something else opened the viewer, such as a button. */
  let openedFrom: Element | undefined;

  const isWanted = (): boolean => source.open && gallery.count > 0;
  const slideName = (): string => deepLinkCode.module!.nameOf(source.items, gallery.index);

  onMount(() => {
    viewer.controller = createOverlay(root.element);
    const first = viewer.thumbnail();
    if (first && isInside(first, focusedElement() ?? document.body)) openedFrom = first;
    requestAnimationFrame(() => setTimeout(() => (viewer.hasPainted = true)));
    return undoAll(() => deepLinkCode.module?.forgetOwnNames(), viewer.controller.destroy);
  });

  $effect(() => {
    // The default easing starts faster than the core's.
    const { easing = 'cubic-bezier(.3,0,.15,1)' } = viewer.options;
    const { duration, native, closeOnEscape, onerror } = viewer.options;
    const options = { duration, easing, native, closeOnEscape, onerror, history: adapter };
    isWanted();
    untrack(() => {
      viewer.controller.update({ ...options, effect, onchange });
      if (viewer.phase === 'closed') follow();
      // In Svelte's async mode an effect may see a value that is outdated. A microtask does not.
      else queueMicrotask(() => viewer.phase === 'closed' || follow());
    });
  });

  $effect(() => {
    if (viewer.phase !== 'open' || typeof adapter !== 'object') return;
    void (deepLinkCode.module ? slideName() : gallery.index);
    untrack(() => adapter.refresh?.());
  });

  function follow(): void {
    if (isWanted()) viewer.controller.open();
    else if (viewer.phase !== 'closed') viewer.controller.close();
    else {
      viewer.close();
      source.onclosed();
    }
  }

  function effect(stage: Stage): Animation[] {
    stage.signal.addEventListener('abort', () => (viewer.motion = undefined));
    viewer.motion = { ...stage, animations: openingEffect(stage, viewer) };
    return viewer.motion.animations;
  }

  const onchange: FullpageOptions['onchange'] = (change) => {
    const { phase } = change;
    const { options, panZoom } = viewer;
    viewer.phase = phase;
    viewer.isNative = change.isNative;
    source.open = phase === 'opening' || phase === 'open';
    if (phase === 'opening') {
      root.onopening();
      // Now, since the slide's own effect would run after the animation has been planned.
      if (panZoom.area !== root.room) panZoom.resize(root.room);
    }
    if (phase === 'open') viewer.hasPainted = viewer.hasOpened = true;
    if (phase === 'closing') chooseFocusTarget();
    if (phase === 'closed') source.onclosed();
    options.onchange?.(change);
  };

  /**
   * Focus returns to the thumbnail that the picture returns to, if that is visible. The element
   * that had it before will not do: Safari does not focus a link on a click.
   */
  function chooseFocusTarget(): void {
    const candidates = [viewer.thumbnail(), openedFrom].filter((it) => it?.isConnected);
    const thumbnail = candidates.find((it) => thumbnailFraming(it!)) ?? candidates.at(-1);
    const target = openedFrom && thumbnail?.closest<HTMLElement>('a[href],button,[tabindex]');
    const layer = shared().layers.find(({ element }) => element === root.element);
    if (target && layer) layer.opener = target;
  }
}
