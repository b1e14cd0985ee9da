// What a box has beside it, and inside it.
import { intersect, type Box } from '../../dom/measuring/geometry.js';

/** Whether two boxes share most of the shorter one's height. */
export const isSideBySide = (first: Box, second: Box): boolean =>
  intersect({ ...first, x: 0 }, { ...second, x: 0 }).height >
  Math.min(first.height, second.height) / 2;

export function contentWidthOf(element: Element): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  return element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
}
