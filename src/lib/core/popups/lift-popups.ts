import { shared, type Layer } from '../../dom/shared-state.js';
import { isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { isFullscreen } from '../../dom/fullscreen.js';
import { bringToFront, enterTopLayer, isInTopLayer } from '../layer/top-layer.js';
import { keepPlace, type KeptPlace } from './keep-place.js';
import { borrowLowestReset } from './lowest-reset.js';
import { muteToggleEvents } from './mute-toggles.js';
import { isBackdrop, takesRoom } from './popup-rules.js';
import { hasLiveRegion } from './roles.js';

export interface Popups {
  /** Lifts these above the layer, from the bottom up, and lowers any others. */
  lift(boxes: HTMLElement[]): void;
  lowerAll: Undo;
}

/** A modal `<dialog>`, a popover of the page's own, or what is in fullscreen. */
const liftsItself = (popup: HTMLElement): boolean =>
  !shared().raised.includes(popup) &&
  (!!popup.popover || isInTopLayer(popup) || isFullscreen(popup));

/** Nothing can be put under what is in the top layer already, so its backdrop has to stay behind. */
const mayOwnBackdrop = (popup: HTMLElement): boolean =>
  liftsItself(popup) && (popup.localName === 'dialog' || !hasLiveRegion(popup));

/** The top layer covers whatever a UI kit puts on `<body>`, so popups have to join it. */
export function createPopups(layer: Layer): Popups {
  const lifted = new UndoMap<HTMLElement>();
  const sheets = new UndoMap<Node>();
  const places = new Map<HTMLElement, KeptPlace>();

  const belongsToLayer = (popup: HTMLElement): boolean =>
    shared().layers.some(
      ({ element, parts }) =>
        isInside(element, popup) || [...parts].some((part) => part.contains(popup)),
    );

  /**
   * A web component that is nothing but its popup is lifted whole: in Chromium `:focus-within`
   * stops at the top layer, and the component's focus trap would think that focus had left.
   */
  function withHost(box: HTMLElement): HTMLElement {
    const host = (box.getRootNode() as ShadowRoot).host as HTMLElement | undefined;
    const isOnlyPopup = host && !takesRoom(host) && !belongsToLayer(host);
    const staysPut = getComputedStyle(box).position === 'fixed';
    return isOnlyPopup && staysPut && !liftsItself(box) && !isBackdrop(box) ? host : box;
  }

  function liftOne(popup: HTMLElement): Undo | undefined {
    if (liftsItself(popup)) return;
    const unmute = muteToggleEvents(popup);
    const reset = borrowLowestReset(popup, sheets);
    const place = keepPlace(popup, () => enterTopLayer(popup));
    places.set(popup, place);
    return undoAll(() => places.delete(popup), unmute, reset, place.release);
  }

  /** A dialog's backdrop can arrive after its content, and belongs under it. */
  function restack(popups: HTMLElement[]): void {
    const { raised } = shared();
    let below = layer.element;
    for (const popup of popups.filter((popup) => raised.includes(popup))) {
      if (!isInTopLayer(popup) || raised.lastIndexOf(popup) < raised.lastIndexOf(below))
        bringToFront(popup);
      below = popup;
    }
  }

  return {
    lift(boxes) {
      const isTooLate = boxes.some(mayOwnBackdrop);
      const wouldCover = (box: HTMLElement): boolean =>
        isTooLate && !layer.popups.has(box) && !liftsItself(box) && isBackdrop(box);
      const all = [...new Set(boxes.map(withHost))].filter(
        (box) => !belongsToLayer(box) && !wouldCover(box),
      );
      const popups = all.filter(
        (box) => !all.some((other) => other !== box && isInside(box, other)),
      );
      for (const place of places.values()) place.check();
      lifted.keepOnly(popups, liftOne);
      restack(popups);
      layer.popups = new Set(popups);
    },
    lowerAll: undoAll(sheets.clear, lifted.clear),
  };
}
