// The page inside an iframe can put that iframe in fullscreen while it is a popover. It is then in
// the top layer for two reasons, and Chromium's tab crashes if it is taken out for the one while
// its removal for the other is still pending. A removal is over once the element has no box.
import { borrowAttribute } from '../../dom/attributes.js';
import { isFullscreen } from '../../dom/tree.js';

/** The popovers that have been in fullscreen since they were shown. */
export const wasFullscreen = new WeakSet<Element>();

function finishRemoval(element: Element): void {
  const show = borrowAttribute(element, 'data-fullpage-boxless');
  element.getClientRects();
  show();
}

/** Runs `hide`, which takes a popover out of the top layer. */
export function hideSafely(element: Element, hide: () => void): void {
  if (!wasFullscreen.delete(element) && !isFullscreen(element)) return hide();
  finishRemoval(element);
  hide();
  finishRemoval(element);
}
