import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { walk } from '../../dom/walk.js';

const MOST_BOXES = 150;

const scrollsItself = (box: Element): boolean =>
  !/visible|clip/.test(getComputedStyle(box).overflowY);

/** What sticks to the page and not to a scroller of its own. Call it while the element is in the page. */
export function findStickyBars(element: Element): Element[] {
  return [...walk([element], MOST_BOXES, (box) => !scrollsItself(box))]
    .flatMap((box) => (box.matches('table') ? [...box.querySelectorAll('thead,thead *')] : box))
    .filter((box) => {
      const { position, top } = getComputedStyle(box);
      return box !== element && position === 'sticky' && top.endsWith('px');
    });
}

/** Sticks the highest bar to the open element's top, which has no site header to clear. The rest follow. */
export function raiseStickyBars(element: Element, bars: Element[]): Undo {
  const tops = bars.map((bar) => parseFloat(getComputedStyle(bar).top));
  // A bar sticks below its scroller's padding, where text would pass above it.
  const rise = Math.max(0, Math.min(...tops)) + parseFloat(getComputedStyle(element).paddingTop);
  return undoAll(...bars.map((bar, index) => holdStyles(bar, { top: px(tops[index] - rise) })));
}
