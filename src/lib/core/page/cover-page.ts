import { borrowAttribute } from '../../dom/attributes.js';
import { adoptLayerStyles } from '../layer/layer-styles.js';
import { isInert } from '../layer/outside.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { focusWithoutScroll } from '../keyboard/focus.js';
import { trapTab } from '../keyboard/tab-trap.js';
import { isTopLayer } from '../layer/stack.js';
import { watchPopups } from '../popups/watch-popups.js';
import { beforeFocus } from './before-focus.js';
import { createInertness } from './inert.js';
import { keepWheelFromPage } from './page-scroll.js';

export interface PageBehind {
  /** Covers what else is in `scope`, or with `false`, uncovers it. `isModal` makes it inert. */
  cover(scope: Element | false, isModal: boolean): void;
  /** Ends inertness until the result is called. */
  suspendInert(): Undo;
  stop: Undo;
}

/** Lifts the popups around an open element, and covers the rest of the page. */
export function coverPage(layer: Layer): PageBehind {
  const undos = new UndoMap();
  const printed = new UndoMap<Element>();
  const makeInert = createInertness();
  const popups = watchPopups(layer, refresh);
  let scope: Element | false = false;
  let isModal = false;
  let isSuspended = false;

  function refresh(): void {
    const isInerting = isModal && !isSuspended && !!scope;
    const coversPage = scope === document.body && isTopLayer(layer);
    makeInert(popups.findCovered(scope, isInerting));
    const line = scope && isTopLayer(layer) ? selfAndAncestors(layer.element) : [];
    printed.keepOnly(line, (node) => markForPrint(node, layer.element));
    undos.keep('tab', isModal && coversPage, () => trapTab(layer));
    undos.keep('wheel', coversPage, keepWheelFromPage);
    undos.keep('focus', isInerting && isTopLayer(layer), () =>
      beforeFocus((element) => isInert(element) && popups.onarriving(element)),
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

  /** Ending inertness restyles the whole page, so the animation starts first, unless focus needs it. */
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
    suspendInert() {
      isSuspended = true;
      refresh();
      return () => {
        isSuspended = false;
        layer.refresh?.();
      };
    },
    stop: undoAll(
      popups.stop,
      () => makeInert([]),
      printed.clear,
      undos.clear,
      () => delete layer.refresh,
    ),
  };
}

/** Marks the element that is to be printed without the page, or one of its ancestors. */
function markForPrint(node: Element, element: Element): Undo {
  const role = node === element ? 'self' : node === document.documentElement ? 'root' : 'around';
  adoptLayerStyles(node);
  return borrowAttribute(node, 'data-fullpage-printed', role);
}
