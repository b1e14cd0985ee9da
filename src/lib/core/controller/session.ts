import type { Box } from '../../dom/geometry.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import {
  exitFullscreenAbove,
  exitFullscreenInside,
  followFullscreen,
  type AllowOwnFullscreen,
} from '../fullscreen/nested-fullscreen.js';
import { watchEscape } from '../keyboard/escape.js';
import { focusWithoutScroll, prepareReturn, recoverFocus, takeFocus } from '../keyboard/focus.js';
import { boundsOf, windowBounds, type Bounds } from '../layout/bounds.js';
import type { ClosedSize } from '../layout/closed-size.js';
import type { findContainer } from '../layout/container.js';
import type { ExpandedElement } from '../expanded/expanded-element.js';
import { addToStack, dismissLayersInside, isTopLayer } from '../layer/stack.js';
import { uncoverDialogs } from '../layer/page-dialogs.js';
import { readVisualViewport, watchViewport } from '../layout/visual-viewport.js';
import { createMotion } from '../motion/motion.js';
import { giveWay } from '../page/give-way.js';
import { coverPage } from '../page/cover-page.js';
import { lockScroll, savePageScroll } from '../page/page-scroll.js';
import type { FullpageOptions, Phase } from '../types.js';
import { restack } from '../layer/top-layer.js';
import { watchAncestors } from '../expanded/watch-ancestors.js';
import type { Feature } from './feature.js';
import type { Features } from './features.js';

/** The steps that wait until the element is fully open: its name, its tab stop, its announcement. */
export interface Arrival {
  sync(isAtRest: boolean): void;
  /** The visitor, or the app, has just asked to close it. */
  onclose(): void;
  release: Undo;
}

export interface SessionKind {
  prepareArrival?(layer: Layer, owner: SessionOwner, previous?: Handover): Arrival;
  expand(layer: Layer, bounds: Bounds, owner: SessionOwner, wasLifted?: boolean): ExpandedElement;
  allowOwnFullscreen?: AllowOwnFullscreen;
  findContainer?: typeof findContainer;
}

/** What a session needs of its controller. */
export interface SessionOwner {
  features: Features;
  options(): FullpageOptions;
  close(): void;
  /** Ends real fullscreen if that came after opening, or else closes. */
  onescape(): void;
  /** Closes at once. */
  dismiss(): void;
}

/** What passes from an open element that has been replaced to the one that takes its place. */
export interface Handover extends Pick<Layer, 'opener' | 'popups'> {
  phase: Phase;
  isLifted?: boolean;
  /** The share of its animation that has been played. */
  elapsed?: number;
  restorePageScroll: Undo;
  /** Until this is called the page stays locked and inert: doing that anew would restyle all of it. */
  release: Undo;
}

/** One time that an element is open: from the start of opening to the end of closing. */
export interface Session {
  arrival?: Arrival;
  /** Brings the page in line with the phase and the options. */
  sync(phase: Phase): void;
  savePageOffsets(): void;
  /** Starts the animation, or reverses it. Resolves on arrival, and never if it is reversed first. */
  animate(opening: boolean): Promise<void>;
  /** Puts everything back, and after an animation, gives the size that the content should shrink to. */
  end(): ClosedSize | undefined;
  /** Ends for an element that has been replaced. */
  leave(): Handover;
}

export function startSession(
  element: HTMLElement,
  kind: SessionKind,
  owner: SessionOwner,
  previous?: Handover,
): Session {
  const { features, options, dismiss } = owner;
  const layer: Layer = { element, parts: new Set(), popups: new Set(previous?.popups), dismiss };
  const undos = new UndoMap();
  const joined = new UndoMap<Feature>();
  let viewport = readVisualViewport();
  let wholeWindow: Bounds | undefined;
  let phase: Phase = 'opening';
  let container = kind.findContainer?.(options().container);
  const loading = features.loadMissing();

  dismissLayersInside(element);
  const arrival = kind.prepareArrival?.(layer, owner, previous);
  layer.focused = focusedElement();
  layer.opener = previous ? previous.opener : focusedElement();
  const pageBehind = coverPage(layer);
  let restorePageScroll = previous?.restorePageScroll ?? savePageScroll(element);
  join(features.running().filter(({ liesBelow }) => liesBelow));
  const expanded = kind.expand(layer, findArea(), owner, previous?.isLifted);
  const motion = createMotion(expanded.plan, options, previous?.elapsed);
  const release = undoAll(
    addToStack(layer),
    expanded.release,
    listen(element, 'focusin', () => (layer.focused = focusedElement())),
    // The visitor may have gone on to type beside a container, or in a layer above.
    (!previous || focusedElement() === document.body) && takeFocus(element),
    followFullscreen(layer, kind.allowOwnFullscreen),
    giveWay(layer, findScope, pageBehind.suspendInert, closeHere),
    watchViewport(viewport, onviewportchange),
    watchAncestors(element, dismiss, onmove, expanded.restyle),
    arrival?.release,
    joined.clear,
    undos.clear,
  );

  function sync(next: Phase): void {
    const { closeOnEscape = true, trapFocus = true } = options();
    const isAtRest = next === 'open';
    container = kind.findContainer?.(options().container);
    phase = next;

    if (isAtRest) motion.stop();
    expanded.setPhase(phase);
    // The costly steps wait for the end of the animation, and are undone before it starts again.
    undos.keep('scroll', isAtRest && locksScroll(), lockScroll);
    const onescape = (): unknown => exitFullscreenAbove(element) ?? owner.onescape();
    undos.keep('escape', `${closeOnEscape}`, () =>
      watchEscape(layer, closeOnEscape ? onescape : undefined),
    );
    undos.keep('container', container?.element, () => container!.watch(place));
    join(features.running());
    place();
    expanded.sync?.();
    arrival?.sync(isAtRest);
    undos.keep('dialogs', isAtRest, () => void uncoverDialogs(layer));
    pageBehind.cover(isAtRest && findScope(), trapFocus);
  }

  async function animate(opening: boolean): Promise<void> {
    /** How many milliseconds an element that has arrived waits for code that is still loading. */
    const LOADING_TIMEOUT = 1000;
    if (!opening) {
      dismissLayersInside(element);
      restoreScroll();
      // Even with no animation, content that shrinks late needs the right size to shrink to.
      if (!motion.timeline) expanded.closedBox?.();
    }
    await Promise.all([motion.play(opening), opening || exitFullscreenInside(element)]);
    if (!opening) return;
    if (isTopLayer(layer)) recoverFocus(element);
    if (!loading.length) return;
    const timeout = new Promise((resolve) => setTimeout(resolve, LOADING_TIMEOUT));
    await Promise.race([Promise.all(loading), timeout]);
  }

  function end(): ClosedSize | undefined {
    dismissLayersInside(element);
    const returnFocus = prepareReturn(layer);
    const wasAtRest = !motion.timeline;
    motion.stop();
    pageBehind.stop();
    release();
    if (wasAtRest) restoreScroll();
    returnFocus();
    return wasAtRest ? undefined : expanded.closedSize;
  }

  function leave(): Handover {
    const handover = {
      opener: layer.opener,
      popups: layer.popups,
      phase,
      isLifted: expanded.isLifted,
      elapsed: motion.timeline?.elapsed(),
      restorePageScroll,
      release: undoAll(phase === 'open' && locksScroll() && lockScroll(), pageBehind.stop),
    };
    // With no opener, its end is not announced.
    layer.opener = document.body;
    dismissLayersInside(element);
    motion.stop();
    release();
    return handover;
  }

  function join(list: Feature[]): void {
    joined.keepOnly(list, (feature) => feature.join?.(layer));
  }

  function findScope(): Element {
    return container?.element ?? document.body;
  }

  function locksScroll(): boolean {
    return options().lockScroll !== false && !container;
  }

  function findArea(): Bounds {
    if (container) return container.area();
    if (viewport) return boundsOf(viewport);
    // The bounds are kept while the page is locked, or the returning scrollbars would narrow the content.
    if (phase !== 'open' || !locksScroll()) wholeWindow = undefined;
    return (wholeWindow ??= windowBounds(locksScroll()));
  }

  /** Gives the element the area that its features leave free. */
  function place(): void {
    const arrange = (area: Bounds, feature: Feature): Bounds => feature.arrange?.(area) ?? area;
    expanded.setBounds(features.running().reduce(arrange, findArea()));
  }

  function savePageOffsets(): void {
    restorePageScroll = savePageScroll(element);
  }

  function closeHere(atOnce: boolean): void {
    savePageOffsets();
    if (atOnce) dismiss();
    else owner.close();
  }

  function restoreScroll(): void {
    if (locksScroll()) restorePageScroll();
  }

  function onmove(): void {
    if (!expanded.repair()) return;
    restack();
    uncoverDialogs(layer);
    if (focusedElement() === document.body) focusWithoutScroll(layer.focused);
  }

  function onviewportchange(box: Box | undefined, isResized: boolean): void {
    viewport = box;
    wholeWindow = undefined;
    place();
    if (!isResized) return;
    expanded.refit?.();
    if (phase === 'closing') restoreScroll();
    motion.timeline?.replan();
  }

  return { arrival, sync, savePageOffsets, animate, end, leave };
}
