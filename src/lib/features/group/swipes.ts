import type { Point } from '../../dom/measuring/geometry.js';
import type { Layer } from '../../dom/shared-state.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isTopLayer } from '../../core/layer/stack.js';
import { canScroll, isInPopup, pathInLayer, takesSwipes } from './content-input.js';

/** How many pixels a finger moves before its direction is judged. */
const SLOP = 8;
/** How many pixels make a swipe. */
const LEAST_SWIPE = 48;

export interface SwipeListeners {
  /** The finger is `distance` pixels to the right of where it came down. */
  ondrag(distance: number): void;
  /** `direction` is 1 for a swipe to the right, and -1 for one to the left. */
  onswipe(direction: number): void;
  oncancel(): void;
}

/**
 * Follows one finger across a layer, unless the content has a use for it. Pointer events would not
 * do: they need a `touch-action`, which would stop the scrollers inside.
 */
export function watchSwipes(
  currentLayer: () => Layer | undefined,
  { ondrag, onswipe, oncancel }: SwipeListeners,
): Undo {
  let touch: { start: Point; path: Element[]; distance?: number } | undefined;
  let stopFollowingNode: Undo | undefined;

  function cancel(): void {
    if (touch?.distance !== undefined) oncancel();
    touch = undefined;
    stopFollowingNode?.();
  }

  /** With a `node`, only once that has left the document: its touch events then stay with it. */
  function follow(node?: Element): Undo {
    const on = (type: string, listener: (event: TouchEvent) => void, capture: boolean): Undo =>
      listen(node ?? window, type, (event: TouchEvent) => node?.isConnected || listener(event), {
        capture,
        passive: false,
      });
    return undoAll(
      on('touchmove', ontouchmove, false),
      on('touchend', ontouchend, true),
      on('touchcancel', cancel, true),
    );
  }

  function ontouchstart(event: TouchEvent): void {
    cancel();
    const layer = currentLayer();
    // On a page that is pinched larger, a finger pans.
    const isZoomed = (window.visualViewport?.scale ?? 1) > 1.01;
    if (!layer || !isTopLayer(layer) || isZoomed || event.touches.length > 1) return;
    const whole = eventPath(event);
    const path = pathInLayer(whole, layer);
    if (!path || path.at(-1)!.hasAttribute('data-fullpage-companion')) return;
    if (event.defaultPrevented || isInPopup(whole, layer) || path.some(takesSwipes)) return;
    touch = { start: { x: event.touches[0].clientX, y: event.touches[0].clientY }, path };
    stopFollowingNode = follow(path[0]);
  }

  function ontouchmove(event: TouchEvent): void {
    if (!touch) return;
    if (event.defaultPrevented || event.touches.length > 1) return cancel();
    const across = event.touches[0].clientX - touch.start.x;
    const down = event.touches[0].clientY - touch.start.y;
    if (touch.distance === undefined) {
      if (Math.hypot(across, down) < SLOP) return;
      const scrolls = touch.path.some((node) => canScroll(node, 'x', -across));
      if (scrolls || Math.abs(down) > Math.abs(across)) return cancel();
    }
    if (event.cancelable) event.preventDefault();
    touch.distance = across;
    ondrag(across);
  }

  function ontouchend(): void {
    const distance = touch?.distance ?? 0;
    if (Math.abs(distance) < LEAST_SWIPE) return cancel();
    touch = undefined;
    stopFollowingNode!();
    onswipe(Math.sign(distance));
  }

  return undoAll(
    () => stopFollowingNode?.(),
    listen(window, 'touchstart', ontouchstart, { passive: true }),
    follow(),
  );
}
