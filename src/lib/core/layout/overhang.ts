import type { Box } from '../../dom/measuring/geometry.js';
import { measurerIn } from '../../dom/measuring/measure.js';
import { renderedChildren } from '../../dom/tree.js';

/** How many boxes inside are looked at, outermost first. */
const MAX_BOXES = 120;
/** A box that reaches farther than this over an edge, in pixels, was hidden on purpose. */
const MAX_OVERHANG = 160;

/** The boxes that show in an element, down to those that clip or scroll what is in them. */
export function findShownBoxes(element: Element): Element[] {
  const queue = element.matches('svg,table') ? [] : renderedChildren(element).slice(0, MAX_BOXES);
  const shown: Element[] = [];
  for (const box of queue) {
    const { display, position, visibility, opacity, overflow } = getComputedStyle(box);
    if (display === 'none' || position === 'fixed' || visibility === 'hidden' || opacity === '0')
      continue;
    shown.push(box);
    if (overflow === 'visible' && !box.matches('svg,table'))
      queue.push(...renderedChildren(box).slice(0, Math.max(0, MAX_BOXES - queue.length)));
  }
  return shown;
}

/** By how much a box reaches over each edge of the element's padding box, clockwise from the top. */
export function overhangOf({ x, y, width, height }: Box, element: HTMLElement): number[] {
  const { clientLeft, clientTop, clientWidth, clientHeight, scrollLeft, scrollTop } = element;
  const [left, top] = [x + scrollLeft - clientLeft, y + scrollTop - clientTop];
  const sides = [-top, left + width - clientWidth, top + height - clientHeight, -left];
  const counts = width > 0 && height > 0 && Math.max(...sides) < MAX_OVERHANG;
  return sides.map((length) => (counts && length > 1 ? length : 0));
}

/** Those of `boxes` that are seen over the element's edge, such as a badge. Call it in the page. */
export function findOverhanging(element: HTMLElement, boxes: Element[]): Element[] {
  if (getComputedStyle(element).overflow !== 'visible') return [];
  const measure = measurerIn(element);
  return boxes.filter((box) => overhangOf(measure(box), element).some(Boolean));
}
