import type { Box } from '../../dom/geometry.js';
import { focusedElement } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** A viewport that is smaller by less than this, in pixels, differs only by a scrollbar. */
const SCROLLBAR = 24;

/**
 * Follows the window and the screen from `box` on, except into a closer pinch: the visitor wishes to
 * enlarge.
 */
export function watchViewport(
  box: Box | undefined,
  onchange: (box: Box | undefined, isResized: boolean) => void,
): Undo {
  let windowSize = `${innerWidth} ${innerHeight}`;
  const stop = listen(window, 'resize', () => {
    // The event that is sent for widgets changes nothing.
    if (windowSize === `${innerWidth} ${innerHeight}`) return;
    windowSize = `${innerWidth} ${innerHeight}`;
    onchange(box, true);
  });
  const viewport = globalThis.visualViewport;
  if (!viewport) return stop;
  let { scale } = viewport;
  let screenWidth = viewport.width * scale;
  const update = (): void => {
    // Turning the phone changes the scale with no pinch.
    if (Math.abs(viewport.width * viewport.scale - screenWidth) > SCROLLBAR) {
      scale = viewport.scale;
      screenWidth = viewport.width * scale;
    }
    const before = box;
    if (viewport.scale < scale + 0.01) box = readVisualViewport();
    if (JSON.stringify(before) === JSON.stringify(box)) return;
    const isResized = before?.height !== box?.height;
    onchange(box, isResized);
    const field = focusedElement();
    if (isResized && field?.matches(':read-write')) field.scrollIntoView({ block: 'nearest' });
  };
  return undoAll(stop, listen(viewport, 'resize', update), listen(viewport, 'scroll', update));
}

/**
 * The visual viewport, where it is less than the layout viewport that fixed boxes span: the page is
 * pinched, something too wide has stretched it on a phone, or the on-screen keyboard is up.
 */
export function readVisualViewport(): Box | undefined {
  if (!globalThis.visualViewport) return;
  const { offsetLeft: x, offsetTop: y, width, height } = visualViewport!;
  // Safari's `innerWidth` is the visual viewport's, and Chromium's `clientWidth` the unstretched page's.
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  const isSmaller =
    width < Math.max(innerWidth, clientWidth) - SCROLLBAR ||
    height < Math.max(innerHeight, clientHeight) - SCROLLBAR;
  return isSmaller ? { x, y, width, height } : undefined;
}
