// The page inside an iframe can put that iframe in fullscreen while it is a popover. It is then in
// the top layer for two reasons, and Chromium's tab crashes if it is taken out for the one while
// its removal for the other is still pending. A removal is over once the element has no box.
import { removeBox } from './force-restyle.js';
import { isFullscreen } from '../../dom/fullscreen.js';

const wasFullscreen = new WeakSet<Element>();

export function noteFullscreenPopover(element: Element): void {
  wasFullscreen.add(element);
}

function finishRemoval(element: Element): void {
  const show = removeBox(element);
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
