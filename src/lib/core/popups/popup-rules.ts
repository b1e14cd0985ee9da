import { boxOf, isInSight } from '../../dom/measure.js';
import { isOurs, renderedChildren } from '../../dom/outside.js';
import { isInTopLayer } from '../layer/top-layer.js';

export const OPT_OUT = '[data-fullpage-ignore]';

export const OPT_IN = '[data-fullpage-popup]';

export const POPUP = `${OPT_IN},[aria-modal],[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[role=tooltip]`;

export const LIVE_REGION = '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log]';

/** How far below a portal's root its floating box is looked for. */
const DEPTH = 4;

export function isShowing(element: Element): boolean {
  const { visibility, opacity, position } = getComputedStyle(element);
  const box = boxOf(element);
  if (!element.getClientRects().length) return false;
  // Something that has just been told to appear is still at the invisible end of its transition.
  if (element.getAnimations?.().some(({ playState }) => playState === 'running')) return true;
  if (visibility === 'hidden' || opacity === '0') return false;
  return box.width * box.height > 1 && (position !== 'fixed' || isInSight(box));
}

/** Whether the element, or something that hangs out of it, is showing. */
export function showsAnything(element: Element, depth = DEPTH): boolean {
  if (isShowing(element)) return true;
  const { display, opacity } = getComputedStyle(element);
  if (!depth || display === 'none' || opacity === '0') return false;
  return renderedChildren(element).some((child) => showsAnything(child, depth - 1));
}

/** Whether the element is a shell that waits to be filled. */
export const isEmpty = (element: Element): boolean =>
  !renderedChildren(element).length &&
  !element.textContent?.trim() &&
  !element.matches('img,video,audio,canvas,svg,iframe,embed,object,input,textarea,select,button,a');

/**
 * The outermost floating boxes in `root` that show something. An absolute box counts only where
 * the page has made room for popups (`isPortal`), or if it says that it is one.
 */
export function findFloating(root: Element, isPortal: boolean, depth = DEPTH): HTMLElement[] {
  if (isOurs(root) || root.matches(`${OPT_OUT},dialog,[data-fullpage-box],[data-fullpage-button]`))
    return [];
  if (isInTopLayer(root) && !root.hasAttribute('data-fullpage-raised')) return [];
  const { position, display, zIndex } = getComputedStyle(root);
  if (display === 'none' || +zIndex < 0) return [];
  const floats =
    position === 'fixed' ||
    (position === 'absolute' && (isPortal || root.matches(POPUP) || !!root.querySelector(POPUP)));
  if (floats) return showsAnything(root) ? [root as HTMLElement] : [];
  return depth
    ? renderedChildren(root).flatMap((child) => findFloating(child, isPortal, depth - 1))
    : [];
}

/** The order in which the page would have painted them: by z-index, then by place in the tree. */
export function byPaintOrder(first: Element, second: Element): number {
  const level = (element: Element): number => +getComputedStyle(element).zIndex || 0;
  return level(first) - level(second) || byTreeOrder(first, second);
}

export const byTreeOrder = (first: Element, second: Element): number =>
  first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Whether Escape is likely to be meant for this popup, as it is not for a toast or a tooltip. */
export function expectsEscape(popup: Element): boolean {
  const has = (selector: string): boolean =>
    popup.matches(selector) || !!popup.querySelector(selector);
  if (!showsAnything(popup)) return false;
  if (has('[role=dialog],[role=alertdialog],[role=menu],[role=listbox]')) return true;
  if (has(`[role=tooltip],${LIVE_REGION}`) || popup.closest(LIVE_REGION)) return false;
  // An overlay is empty, and a chart's tooltip lets the pointer through.
  return !isEmpty(popup) && getComputedStyle(popup).pointerEvents !== 'none';
}
