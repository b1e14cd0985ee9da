// Fullscreen that is not the library's: a player inside the target, or the target's own button.
import { shared, type Layer } from '../../dom/shared-state.js';
import { isInside, isInState } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { bringToFront, isInTopLayer, wouldCoverFullscreen } from '../top-layer/top-layer.js';
import { restyle } from '../top-layer/force-restyle.js';
import {
  exitFullscreenWhile,
  fullscreenElement,
  isFullscreen,
  onFullscreenChange,
} from '../top-layer/fullscreen-api.js';
import { noteFullscreenPopover } from '../top-layer/hide-popover.js';
import { allowOwnFullscreen } from './patch-request.js';
import { findShownByPage, showAgain } from '../top-layer/page-dialogs.js';

/**
 * If the page asks for another fullscreen during an exit, Chromium ends both, and leaves the first
 * element styled as if it still filled the screen.
 */
async function exitCleanlyWhile(test: (current: Element) => boolean): Promise<void> {
  const first = fullscreenElement();
  await exitFullscreenWhile(test);
  if (first && !isFullscreen(first)) restyle(first);
}

/** Ends a fullscreen that the element, or something in it, has entered. */
export const exitFullscreenInside = (element: Element): Promise<void> =>
  exitCleanlyWhile((current) => isInside(current, element));

/** An element that is raised while it is in fullscreen cannot be shown as a popover until that ends. */
const waitsToBeShown = (element: HTMLElement): boolean =>
  shared().raised.includes(element) &&
  !!element.popover &&
  !isInTopLayer(element) &&
  !isFullscreen(element);

/** Keeps an open element in its right place in the top layer, whatever enters or leaves fullscreen. */
export function followFullscreen(layer: Layer): Undo {
  const { element } = layer;
  const beneath = findShownByPage();
  let previous = fullscreenElement();
  /** Those in fullscreen under another. One exit can end them all. */
  const entered = new Set<Element>();
  /** Nothing is restacked over another's fullscreen, so that has to be done when it ends. */
  let isOutOfOrder = false;

  function comeToFront(): void {
    const { layers, raised } = shared();
    const lower = layers
      .slice(0, layers.indexOf(layer))
      .flatMap(({ element, parts, popups }) => [element, ...parts, ...popups]);
    const above = findShownByPage().filter((shown) => !beneath.includes(shown));
    raised.filter((member) => !lower.includes(member)).forEach(bringToFront);
    showAgain(above);
    isOutOfOrder = wouldCoverFullscreen(element);
  }

  function onchange(): void {
    const left = previous;
    const current = (previous = fullscreenElement());
    // A fullscreen that ends within a frame looks like no change.
    if (current === left && !waitsToBeShown(element)) return;
    if (current && isInState(current, ':popover-open')) noteFullscreenPopover(current);
    // WebKit stacks the fullscreen root above whatever was in the top layer before it.
    const hasRootEntered = current === document.documentElement && !left;
    if (left) entered.add(left);
    const ended = [...entered].filter((member) => !isFullscreen(member));
    for (const member of ended) entered.delete(member);
    // To leave fullscreen is to leave the top layer, also for a popover that is showing.
    const hasDropped =
      waitsToBeShown(element) ||
      [element, ...shared().raised].some((member) => ended.includes(member));
    if (hasRootEntered || hasDropped || (isOutOfOrder && ended.length)) comeToFront();
  }

  // Chromium makes all that is outside the fullscreen element inert, an exit button included.
  exitCleanlyWhile(
    (current) => current === previous && (current === element || !isInside(element, current)),
  );
  return undoAll(
    () => exitFullscreenInside(element),
    allowOwnFullscreen(element, comeToFront),
    onFullscreenChange(onchange),
  );
}
