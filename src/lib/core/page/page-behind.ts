import { findOutside, isInert } from '../../dom/outside.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { focusedElement, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { onFullscreenChange } from '../top-layer/fullscreen-api.js';
import { focusWithoutScroll } from '../keyboard/focus.js';
import { trapTab } from '../keyboard/tab-trap.js';
import { isTopLayer, membersOf, refreshLayers } from '../top-layer/stack.js';
import { watchForPopups, type PopupFinder } from '../popups/find-popups.js';
import { createPopups } from '../popups/lift-popups.js';
import { scheduleLooks } from '../popups/look-schedule.js';
import { isFocusGuard } from '../popups/popup-rules.js';
import { isEmptyPortal } from '../popups/portals.js';
import { beforeFocus } from './before-focus.js';
import { createInertness } from './inert.js';
import { markForPrint } from './print.js';
import { keepWheelFromPage } from './wheel.js';

export interface PageBehind {
  /** Covers what else is in `scope`, or with `false`, uncovers it. `isModal` makes it inert. */
  cover(scope: Element | false, isModal: boolean): void;
  stop: Undo;
}

const isSameList = (one: unknown[], other: unknown[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

/**
 * Looks after the page around an open element: lifts its popups, and covers the rest. None of it
 * is needed for the first frame, so it loads and starts while the element is on its way.
 */
export function managePageBehind(layer: Layer, bodyBefore: Element[]): PageBehind {
  const undos = new UndoMap();
  const printed = new UndoMap<Element>();
  const popups = createPopups(layer);
  const makeInert = createInertness();
  let finder: PopupFinder | undefined;
  let scope: Element | false = false;
  let isModal = false;
  /** What is about to take focus or to open by itself, until the next frame. */
  let arriving: Element | undefined;
  /** What stays out of inertness, besides the layers and their parts. */
  let exempt: Element[] = [];
  let portals = new Set<Element>();
  const looks = scheduleLooks(look);

  function onchange(isUrgent: boolean): void {
    if (isUrgent) looks.soon();
    else looks.eventually();
  }

  function look(): void {
    arriving = undefined;
    if (updatePopups()) refreshLayers();
  }

  function onarriving(element: Element): void {
    arriving = element;
    looks.soon();
    // A lower layer hears first. The top one has to hear for itself, or it would lift too soon.
    if (isTopLayer(layer)) refreshLayers();
    else refresh();
  }

  /** Says whether what has to be inert may have changed. */
  function updatePopups(): boolean {
    finder ??= watchForPopups(layer.element, bodyBefore, { onchange, onopening: onarriving });
    const found = finder.find(arriving);
    const before = exempt;
    // Browsers refuse to show one popover while another is opening, so that waits for the frame.
    if (isTopLayer(layer) && !arriving) popups.lift(found.popups);
    exempt = [...found.spared, ...layer.popups, ...(arriving ? found.popups : [])];
    if (arriving?.matches('dialog,[popover]')) exempt.push(arriving);
    return found.hasAdditions || !isSameList(exempt, before) || ![...portals].every(isEmptyPortal);
  }

  function findCovered(scope: Element): Element[] {
    const { layers } = shared();
    // A layer that opened later stands above this one, wherever it is in the tree.
    const members = layers.slice(layers.indexOf(layer)).flatMap(membersOf);
    const { outside } = findOutside(scope, [...members, ...exempt]);
    portals = new Set(outside.filter(isEmptyPortal));
    return outside.filter(
      (element) => !portals.has(element) && !(layer.popups.size && isFocusGuard(element)),
    );
  }

  function refresh(): void {
    if (scope) updatePopups();
    portals.clear();
    const inertScope = isModal && scope;
    const coversPage = scope === document.body && isTopLayer(layer);
    makeInert(inertScope ? findCovered(inertScope) : []);
    const line = scope && isTopLayer(layer) ? selfAndAncestors(layer.element) : [];
    printed.keepOnly(line, (node) => markForPrint(node, layer.element));
    undos.keep('tab', isModal && coversPage, () => trapTab(layer));
    undos.keep('wheel', coversPage, keepWheelFromPage);
    undos.keep('focus', !!inertScope && isTopLayer(layer), () =>
      beforeFocus((element) => isInert(element) && onarriving(element)),
    );
  }

  function cover(nextScope: Element | false, nextIsModal: boolean): void {
    undos.undo('uncovering');
    scope = nextScope;
    isModal = nextIsModal;
    const focused = focusedElement();
    refresh();
    // A menu that the element was opened from has given focus back to its button.
    if (focused && isInert(focused) && isTopLayer(layer)) focusWithoutScroll(layer.element);
  }

  /** Ending inertness restyles the whole page, so the motion sets off first, unless focus needs it. */
  function uncoverAfterFrame(): Undo {
    const uncover = (): void => cover(false, isModal);
    return undoAll(beforeFocus(uncover), afterFrames(2, uncover));
  }

  layer.refresh = refresh;

  return {
    cover(nextScope, nextIsModal) {
      if (scope && !nextScope) undos.keep('uncovering', true, uncoverAfterFrame);
      else cover(nextScope, nextIsModal);
    },
    stop: undoAll(
      popups.lowerAll,
      looks.stop,
      listen(window, 'resize', looks.eventually),
      onFullscreenChange(looks.eventually),
      () => finder?.stop(),
      () => makeInert([]),
      printed.clear,
      undos.clear,
      () => delete layer.refresh,
    ),
  };
}
