// Fullscreen that is not the library's: a player inside the target, or the target's own button.
import { borrowAttribute } from '../../dom/attributes.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import {
  fullscreenElement,
  isFullscreen,
  isInside,
  isInState,
  onFullscreenChange,
} from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { bringToFront, isInTopLayer, wouldCoverFullscreen } from '../layer/top-layer.js';
import { adoptLayerStyles } from '../layer/layer-styles.js';
import { wasFullscreen } from '../layer/hide-popover.js';
import { exitFullscreenWhile } from './api.js';
import { findShownByPage, showAgain, uncoverDialogs } from '../layer/page-dialogs.js';
import { membersOf } from '../layer/stack.js';

export type AllowOwnFullscreen = (element: HTMLElement, onreturn: () => void) => Undo;

/**
 * If the page requests another fullscreen during an exit, Chromium ends both, and leaves the first
 * element styled as if it still filled the screen.
 */
async function exitCleanlyWhile(test: (current: Element) => boolean): Promise<void> {
  const first = fullscreenElement();
  await exitFullscreenWhile(test);
  if (!first || isFullscreen(first)) return;
  // An attribute that comes and goes forces a restyle, once the browser has read a rule for it.
  adoptLayerStyles(first);
  first.getClientRects();
  borrowAttribute(first, 'data-fullpage-boxless')();
}

/** Ends a fullscreen that the element, or something in it, has entered. */
export const exitFullscreenInside = (element: Element): Promise<void> =>
  exitCleanlyWhile((current) => isInside(current, element));

/** An element that is raised while it is in fullscreen cannot be shown as a popover until that ends. */
const waitsToBeShown = (element: HTMLElement): boolean =>
  !!element.popover && !isInTopLayer(element) && !isFullscreen(element);

/** Whether something that is in fullscreen is meant to cover the element, or is the element. */
function isUnderFullscreen(element: HTMLElement): boolean {
  const current = fullscreenElement();
  return current === element || wouldCoverFullscreen(element);
}

/** Exits one fullscreen that covers the element, such as a player's. Returns nothing if there is none. */
export function exitFullscreenAbove(element: HTMLElement): Promise<void> | undefined {
  const above = fullscreenElement();
  if (isUnderFullscreen(element)) return exitCleanlyWhile((current) => current === above);
}

/**
 * Keeps an open element in its right place in the top layer. Entering and leaving fullscreen both
 * reorder that, each engine in its own way, so it is put in order after any change. While another's
 * fullscreen covers the element, that waits, unless something of ours is not showing at all.
 */
export function followFullscreen(layer: Layer, allowOwn?: AllowOwnFullscreen): Undo {
  const { element } = layer;
  const beneath = findShownByPage();
  const first = fullscreenElement();

  function comeToFront(): void {
    const { layers, raised } = shared();
    const lower = layers.slice(0, layers.indexOf(layer)).flatMap(membersOf);
    const above = findShownByPage().filter((shown) => !beneath.includes(shown));
    raised.filter((member) => !lower.includes(member)).forEach(bringToFront);
    showAgain(above);
    // Also those that were open before the element.
    if (!isUnderFullscreen(element)) uncoverDialogs(layer);
  }

  function onchange(): void {
    const current = fullscreenElement();
    if (current && isInState(current, ':popover-open')) wasFullscreen.add(current);
    if (!isUnderFullscreen(element) || shared().raised.some(waitsToBeShown)) comeToFront();
  }

  // Chromium makes all that is outside the fullscreen element inert, an exit button included.
  exitCleanlyWhile(
    (current) => current === first && (current === element || !isInside(element, current)),
  );
  return undoAll(
    () => exitFullscreenInside(element),
    allowOwn?.(element, comeToFront),
    onFullscreenChange(onchange),
  );
}
