import { shared, type Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { trapTab } from '../keyboard/tab-trap.js';
import { isTopLayer, refreshLayers } from '../layer/stack.js';
import { watchForPopups } from '../popups/find-popups.js';
import { createPopups } from '../popups/lift-popups.js';
import { createInertness } from './inert.js';
import { createPrintScope } from './print.js';

export interface PageBehind {
  /** Covers what else is in `scope`, or with `false`, uncovers it. `isModal` makes it inert. */
  cover(scope: Element | false, isModal: boolean): void;
  stop: Undo;
}

/**
 * Looks after the page around an open element: lifts its popups, and covers the rest. None of it
 * is needed for the first frame, so it loads while the element is on its way.
 */
export function managePageBehind(layer: Layer, bodyBefore: Element[]): PageBehind {
  const undos = new UndoMap();
  const popups = createPopups(layer);
  const finder = watchForPopups(layer, bodyBefore, () => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      refreshLayers();
    });
  });
  const inertness = createInertness();
  const printScope = createPrintScope();
  let scope: Element | false = false;
  let isModal = false;
  let frame = 0;

  layer.yieldsEscape = popups.claimEscape;
  layer.refresh = () => {
    const { layers } = shared();
    if (isTopLayer(layer)) popups.lift(finder.floating());
    // A layer that opened later stands above this one, wherever it is in the tree.
    const members = layers
      .slice(layers.indexOf(layer))
      .flatMap(({ element, parts, popups }) => [element, ...parts, ...popups]);
    inertness.update(isModal && scope, [...members, ...finder.exempt()]);
    printScope.update(!!scope && isTopLayer(layer) && layer.element);
    undos.keep('tab', isModal && scope === document.body && isTopLayer(layer), () =>
      trapTab(layer),
    );
  };

  return {
    cover(nextScope, nextIsModal) {
      scope = nextScope;
      isModal = nextIsModal;
      layer.refresh!();
    },
    stop: undoAll(
      popups.lowerAll,
      finder.stop,
      () => cancelAnimationFrame(frame),
      inertness.release,
      printScope.release,
      undos.clear,
      () => delete layer.refresh,
    ),
  };
}
