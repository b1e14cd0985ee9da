import { isFullscreen, isInside } from '../../dom/tree.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { bringToFront, enterTopLayer, isInTopLayer } from '../layer/top-layer.js';
import { keepPlace } from './keep-place.js';
import { borrowLowestReset } from './lowest-reset.js';
import { isBackdrop, takesRoom } from './popup-rules.js';
import { hasLiveRegion } from './roles.js';

/**
 * Suppresses the `toggle` events that the browser sends as we lift and lower a popup. Its library
 * may have an event of that name, and would close the popup.
 */
function muteToggleEvents(popup: HTMLElement): Undo | undefined {
  // These have such events of their own.
  if (popup.matches('dialog,details')) return;
  let isLowered = false;
  function mute(event: ToggleEvent): void {
    if (!event.isTrusted || event.target !== popup) return;
    event.stopImmediatePropagation();
    // The last one comes a task after lowering.
    if (isLowered && event.type === 'toggle') stop();
  }
  const stop = undoAll(
    ...['beforetoggle', 'toggle'].map((type) => listen(popup, type, mute, true)),
  );
  return () => (isLowered = true);
}

/** A modal `<dialog>`, a popover of the page's own, or what is in fullscreen. */
const liftsItself = (popup: HTMLElement): boolean =>
  !shared().raised.includes(popup) &&
  (!!popup.popover || isInTopLayer(popup) || isFullscreen(popup));

/** Nothing can be put under what is in the top layer already, so its backdrop has to stay behind. */
const mayOwnBackdrop = (popup: HTMLElement): boolean =>
  liftsItself(popup) && (popup.localName === 'dialog' || !hasLiveRegion(popup));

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

/**
 * The top layer covers whatever a UI kit puts on `<body>`, so popups have to join it. The result
 * lifts its argument above the layer, from the bottom up, and lowers any others.
 */
export function createLifter(layer: Layer): (boxes: HTMLElement[]) => void {
  const lifted = new UndoMap<HTMLElement>();
  const checks = new Set<() => void>();

  function liftOne(popup: HTMLElement): Undo | undefined {
    if (liftsItself(popup)) return;
    return undoAll(
      muteToggleEvents(popup),
      borrowLowestReset(popup),
      keepPlace(popup, checks, () => enterTopLayer(popup)),
    );
  }

  return (boxes) => {
    const isTooLate = boxes.some(mayOwnBackdrop);
    const wouldCover = (box: HTMLElement): boolean =>
      isTooLate && !layer.popups.has(box) && !liftsItself(box) && isBackdrop(box);
    const all = [...new Set(boxes.map(withHost))].filter(
      (box) => !belongsToLayer(box) && !wouldCover(box),
    );
    const popups = all.filter((box) => !all.some((other) => other !== box && isInside(box, other)));
    for (const check of checks) check();
    lifted.keepOnly(popups, liftOne);
    // A dialog's backdrop can arrive after its content, and belongs under it.
    const { raised } = shared();
    let below = layer.element;
    for (const popup of popups.filter((popup) => raised.includes(popup))) {
      if (!isInTopLayer(popup) || raised.lastIndexOf(popup) < raised.lastIndexOf(below))
        bringToFront(popup);
      below = popup;
    }
    layer.popups = new Set(popups);
  };
}
