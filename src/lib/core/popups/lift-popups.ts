import { holdStyles } from '../../dom/hold-styles.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { bringToFront, enterTopLayer, isInTopLayer } from '../layer/top-layer.js';
import { byPaintOrder, expectsEscape } from './popup-rules.js';

export interface Popups {
  /** Lifts these above the layer, and lets go of any others. */
  lift(floating: HTMLElement[]): void;
  /** Whether a popup should have this Escape. One that ignores it is not offered another. */
  claimEscape(): boolean;
  lowerAll: Undo;
}

/** The top layer covers whatever a UI kit puts on `<body>`, so popups have to join it. */
export function createPopups(layer: Layer): Popups {
  const lifted = new UndoMap<HTMLElement>();
  const offeredEscape = new Set<Element>();
  const belongsToLayer = (popup: HTMLElement): boolean =>
    shared().layers.some(
      ({ element, parts }) =>
        isInside(element, popup) || [...parts].some((part) => part.contains(popup)),
    );

  return {
    lift(floating) {
      const before = [...layer.popups];
      const popups = [...new Set(floating)]
        .filter(
          (popup) =>
            !belongsToLayer(popup) &&
            !floating.some((other) => other !== popup && other.contains(popup)),
        )
        .sort(byPaintOrder);
      lifted.keepOnly(popups, (popup) =>
        undoAll(liftPopup(popup), () => offeredEscape.delete(popup)),
      );
      // A dialog's overlay can arrive after its content, and belongs under it.
      const firstChanged = popups.findIndex(
        (popup, index) => popup !== before[index] || !isInTopLayer(popup),
      );
      if (firstChanged >= 0) popups.slice(firstChanged).forEach(bringToFront);
      layer.popups = new Set(popups);
    },
    claimEscape() {
      const waiting = [...layer.popups].filter(
        (popup) => !offeredEscape.has(popup) && expectsEscape(popup),
      );
      if (waiting.length) offeredEscape.add(waiting.at(-1)!);
      return waiting.length > 0;
    },
    lowerAll: lifted.clear,
  };
}

function liftPopup(popup: HTMLElement): Undo {
  const { offsetParent } = popup;
  const before = popup.getBoundingClientRect();
  const lower = enterTopLayer(popup);
  // In the top layer, an absolute box is placed from the page's corner and not from its parent's.
  if (!offsetParent || offsetParent === document.body) return lower;
  const after = popup.getBoundingClientRect();
  return undoAll(
    lower,
    holdStyles(popup, {
      translate: `${before.x - after.x}px ${before.y - after.y}px`,
      composite: 'add',
    }),
  );
}
