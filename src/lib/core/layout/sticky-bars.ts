import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { paddingOf } from '../../dom/measuring/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';

/**
 * Sticks the highest of the sticky `boxes` to the open element's top, where there is no site header
 * to clear. The rest keep their distance from it.
 */
export function raiseStickyBars(element: Element, boxes: Element[]): Undo {
  const topOf = (box: Element): number => parseFloat(getComputedStyle(box).top);
  const bars = boxes
    .flatMap((box) => (box.matches('table') ? [...box.querySelectorAll('thead,thead *')] : box))
    .filter((box) => getComputedStyle(box).position === 'sticky' && topOf(box) >= 0);
  // A bar sticks below its scroller's padding, where text would pass above it.
  const rise = Math.min(...bars.map(topOf)) + paddingOf(element)[0];
  return undoAll(...bars.map((bar) => holdStyles(bar, { top: px(topOf(bar) - rise) })));
}
