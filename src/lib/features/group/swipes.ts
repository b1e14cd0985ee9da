import type { Layer } from '../../dom/shared-state.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { canScroll, isAbove, pathInLayer, TAKES_SWIPES } from './content-input.js';

/** How many pixels a finger moves before its direction is judged. */
const SLOP = 8;
/** How many pixels make a swipe. */
const LEAST_SWIPE = 48;

/** Maps and other things that are dragged tell the browser so, through `touch-action`. */
const takesSwipes = (element: Element): boolean =>
  element.matches(TAKES_SWIPES) ||
  !/auto|manipulation|pan-x/.test(getComputedStyle(element).touchAction || 'auto');

/**
 * Follows one finger across a layer, unless the content has a use for it. Pointer events would not
 * do: they need a `touch-action`, which would stop the scrollers inside.
 *
 * `ondrag` gets the pixels that it has moved to the right. `onend` gets 1 for a swipe to the right,
 * -1 for one to the left, and otherwise 0.
 */
export function watchSwipes(
  currentLayer: () => Layer,
  ondrag: (distance: number) => void,
  onend: (direction: number) => void,
): Undo {
  let touch: { x: number; y: number; path: Element[]; stop: Undo; distance?: number } | undefined;

  function end(distance = 0): void {
    touch?.stop();
    touch = undefined;
    onend(Math.abs(distance) < LEAST_SWIPE ? 0 : Math.sign(distance));
  }

  /** With a `node`, only once that has left the document: its touch events then stay with it. */
  function follow(node?: Element): Undo {
    const on = (type: string, listener: (event: TouchEvent) => void): Undo => {
      const onevent = (event: TouchEvent): unknown => node?.isConnected || listener(event);
      return listen(node ?? window, type, onevent, {
        capture: type !== 'touchmove',
        passive: false,
      });
    };
    return undoAll(
      on('touchmove', ontouchmove),
      on('touchend', () => end(touch?.distance)),
      on('touchcancel', () => end()),
    );
  }

  function ontouchstart(event: TouchEvent): void {
    end();
    // On a page that is pinched larger, a finger pans.
    const isZoomed = (window.visualViewport?.scale ?? 1) > 1.01;
    if (isZoomed || event.defaultPrevented || event.touches.length > 1) return;
    const path = pathInLayer(eventPath(event), currentLayer());
    if (!path.length || path.at(-1)!.hasAttribute('data-fullpage-companion')) return;
    if (isAbove(eventPath(event), currentLayer()) || path.some(takesSwipes)) return;
    const { clientX: x, clientY: y } = event.touches[0];
    touch = { x, y, path, stop: follow(path[0]) };
  }

  function ontouchmove(event: TouchEvent): void {
    if (!touch) return;
    if (event.defaultPrevented || event.touches.length > 1) return end();
    const across = event.touches[0].clientX - touch.x;
    const down = event.touches[0].clientY - touch.y;
    if (touch.distance === undefined) {
      if (Math.hypot(across, down) < SLOP) return;
      const scrolls = touch.path.some((node) => canScroll(node, 'x', -across));
      if (scrolls || Math.abs(down) > Math.abs(across)) return end();
    }
    if (event.cancelable) event.preventDefault();
    ondrag((touch.distance = across));
  }

  const stopListening = listen(window, 'touchstart', ontouchstart, { passive: true });
  return undoAll(() => touch?.stop(), stopListening, follow());
}
