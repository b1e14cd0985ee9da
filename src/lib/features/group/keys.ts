import type { Layer } from '../../dom/shared-state.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isTopLayer } from '../../core/layer/stack.js';
import {
  canScroll,
  isInPopup,
  pathInLayer,
  roomToScroll,
  takesArrowKeys,
  takesPageKeys,
  type Axis,
} from './content-input.js';

/** The direction in which each key would scroll. */
const KEYS: Record<string, [axis: Axis, sign: number] | undefined> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowUp: ['y', -1],
  ArrowDown: ['y', 1],
  PageUp: ['y', -1],
  PageDown: ['y', 1],
};

const isPlain = (event: KeyboardEvent): boolean =>
  !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing);

/** Calls `onstep` for the keys that the content has no use for. The right arrow is `rightwards`. */
export function watchKeys(
  currentLayer: () => Layer | undefined,
  rightwards: number,
  onstep: (steps: number) => void,
): Undo {
  /** Browsers scroll what was last clicked, although it may not take focus. */
  let clicked: Element[] = [];

  function onkeydown(event: KeyboardEvent): void {
    const layer = currentLayer();
    const direction = KEYS[event.key];
    if (!direction || !layer || !isTopLayer(layer) || event.defaultPrevented || !isPlain(event))
      return;
    const whole = eventPath(event);
    const path = whole[0] === document.body ? [] : pathInLayer(whole, layer);
    if (!path || isInPopup(whole, layer)) return;
    if (path.some(event.key.startsWith('Page') ? takesPageKeys : takesArrowKeys)) return;

    const [axis, sign] = direction;
    const isOnCard = path[0] === layer.element;
    const scrollers =
      (isOnCard && clicked.includes(layer.element) && pathInLayer(clicked, layer)) || path;
    if (scrollers.some((node) => canScroll(node, axis, sign))) return;
    // A key that is held down to scroll stops at the end.
    if (event.repeat && scrollers.some((node) => roomToScroll(node, axis, -sign))) return;
    event.preventDefault();
    clicked = [];
    onstep(axis === 'x' ? sign * rightwards : sign);
  }

  return undoAll(
    listen(window, 'pointerdown', (event) => (clicked = eventPath(event)), true),
    listen(window, 'keydown', onkeydown),
  );
}
