import type { Layer } from '../../dom/shared-state.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import * as content from './content-input.js';

/** Calls `onstep` for the keys that the content has no use for. The right arrow is `rightwards`. */
export function watchKeys(
  currentLayer: () => Layer,
  rightwards: number,
  onstep: (steps: number) => void,
): Undo {
  /** Browsers scroll what was last clicked, although it may not take focus. */
  let clicked: Element[] = [];

  function onkeydown(event: KeyboardEvent): void {
    const [, kind, direction] = /^(Arrow|Page)(Left|Right|Up|Down)$/.exec(event.key) ?? [];
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!kind || hasModifier || event.isComposing || event.defaultPrevented) return;
    const [layer, whole] = [currentLayer(), eventPath(event)];
    const path = content.pathInLayer(whole, layer);
    if (content.isAbove(whole, layer) || !(path.length || whole[0] === document.body)) return;
    const takesKey = kind === 'Page' ? content.TAKES_PAGE_KEYS : content.TAKES_ARROW_KEYS;
    if (path.some((node) => node.matches(takesKey))) return;

    const axis = /Left|Right/.test(direction) ? 'x' : 'y';
    const sign = /Left|Up/.test(direction) ? -1 : 1;
    const followsClick = path[0] === layer.element && clicked.includes(layer.element);
    const scrolls = (towards: number): boolean =>
      (followsClick ? clicked : path).some((node) => content.canScroll(node, axis, towards));
    // A key that is held down to scroll stops at the end.
    if (scrolls(sign) || (event.repeat && scrolls(-sign))) return;
    event.preventDefault();
    clicked = [];
    onstep(axis === 'x' ? sign * rightwards : sign);
  }

  const onpointerdown = (event: Event): void =>
    void (clicked = content.pathInLayer(eventPath(event), currentLayer()));

  return undoAll(
    listen(window, 'pointerdown', onpointerdown, true),
    listen(window, 'keydown', onkeydown),
  );
}
