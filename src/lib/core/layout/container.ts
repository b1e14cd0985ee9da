// The `container` option: the element fills that, in place of the window.
import { px } from '../../dom/geometry.js';
import { boxOf, watchSize } from '../../dom/measure.js';
import { findElement, type ElementSource } from '../../dom/tree.js';
import { attempt, listen, undoAll, type Undo } from '../../dom/undo.js';
import type { Bounds } from './bounds.js';

export interface Container {
  element: Element;
  /** As much of it as is in the window. */
  area(): Bounds;
  watch(onmove: () => void): Undo;
}

export function findContainer(source: ElementSource | undefined): Container | undefined {
  const element = attempt(() => findElement(source));
  if (!element) return;
  return {
    element,
    area() {
      const { x, y, width, height } = boxOf(element);
      const { clientLeft, clientTop } = element;
      const left = Math.max(0, x + clientLeft);
      const top = Math.max(0, y + clientTop);
      return {
        x: px(left),
        y: px(top),
        width: `calc(min(100%,${x + width - clientLeft}px) - ${left}px)`,
        height: `calc(min(100%,${y + height - clientTop}px) - ${top}px)`,
      };
    },
    watch: (onmove) => undoAll(watchSize(element, onmove), listen(window, 'scroll', onmove, true)),
  };
}
