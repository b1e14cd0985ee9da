import { Loans } from '../loans.js';
import { isTopLayer, refreshLayers, shared, type Layer } from '../shared.js';
import { undoAll, type Undo } from '../undo.js';
import { createCover } from './cover.js';
import { createPopups } from './popups.js';
import { watchSuspects } from './suspects.js';
import { trapTab } from './tab-trap.js';

export interface Surroundings {
  /** Covers what else is in `scope`, or with `false`, uncovers it. `isModal` makes it inert. */
  cover(scope: Element | false, isModal: boolean): void;
  stop: Undo;
}

/**
 * Looks after the page around an open element: lifts its popups, and covers the rest. None of it
 * is needed for the first frame, so it loads while the element is on its way.
 */
export function tendSurroundings(layer: Layer, bodyBefore: Element[]): Surroundings {
  const loans = new Loans();
  const popups = createPopups(layer);
  const suspects = watchSuspects(layer, bodyBefore, () => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      refreshLayers();
    });
  });
  const cover = createCover();
  let scope: Element | false = false;
  let isModal = false;
  let frame = 0;

  layer.yieldsEscape = popups.claimEscape;
  layer.refresh = () => {
    const { layers } = shared();
    if (isTopLayer(layer)) popups.lift(suspects.floating());
    // A layer that opened later stands above this one, wherever it is in the tree.
    const members = layers
      .slice(layers.indexOf(layer))
      .flatMap(({ element, parts, popups }) => [element, ...parts, ...popups]);
    cover.spread(
      scope,
      [...members, ...suspects.exempt()],
      isModal,
      isTopLayer(layer) && layer.element,
    );
    loans.keep('tab', isModal && scope === document.body && isTopLayer(layer), () =>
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
      suspects.stop,
      () => cancelAnimationFrame(frame),
      cover.lift,
      loans.returnAll,
      () => delete layer.refresh,
    ),
  };
}
