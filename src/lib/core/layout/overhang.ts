import { holdShift } from '../../dom/hold-styles.js';
import { px, type Box } from '../../dom/geometry.js';
import { measurerIn, paddingOf } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { forceStyles } from './force-styles.js';

/** Between what was brought in and the window's edge, in pixels. */
const GAP = 8;
/** A box that reaches farther than this over an edge, in pixels, was hidden on purpose. */
const MAX_OVERHANG = 160;

/** By how much a box reaches over each edge of the element's padding box, clockwise from the top. */
function overhangOf({ x, y, width, height }: Box, element: HTMLElement): number[] {
  const { clientLeft, clientTop, clientWidth, clientHeight, scrollLeft, scrollTop } = element;
  const [left, top] = [x + scrollLeft - clientLeft, y + scrollTop - clientTop];
  const sides = [-top, left + width - clientWidth, top + height - clientHeight, -left];
  const counts = width > 0 && height > 0 && Math.max(...sides) < MAX_OVERHANG;
  return sides.map((length) => (counts && length > 1 ? length : 0));
}

/** Those of `boxes` that reach over the element's edge, such as a badge. */
export function findOverhanging(element: HTMLElement, boxes: Element[]): Element[] {
  const measure = measurerIn(element);
  // Once it is open, what is past the right or the bottom may merely be too large for now.
  const sides = element.hasAttribute('data-fullpage-box') ? [0, 3] : [0, 1, 2, 3];
  return boxes.filter((box) => {
    const overhang = overhangOf(measure(box), element);
    return sides.some((side) => overhang[side]);
  });
}

/** Pads an open element for what overhangs in its flow, and moves in what is placed absolutely. */
export function bringIn(element: HTMLElement, boxes: Element[]): Undo {
  const measureAll = (): number[][] =>
    boxes.map(measurerIn(element)).map((box) => overhangOf(box, element));
  const before = measureAll();
  // Nothing can be scrolled to above or before the start. What is below the end can.
  const extra = [0, 1, 2, 3].map((side) =>
    side === 2 ? 0 : Math.max(0, ...before.map((overhang) => overhang[side])),
  );
  const padding = paddingOf(element).map((own, side) =>
    px(own + (extra[side] && extra[side] + GAP)),
  );
  const unpad = extra.some(Boolean) && forceStyles(element, { padding: padding.join(' ') });
  const isAbsolute = boxes.map((box) => getComputedStyle(box).position === 'absolute');
  const shifts = measureAll().map(
    ([top, right, bottom, left], index) =>
      isAbsolute[index] && holdShift(boxes[index], left - right, top - bottom),
  );
  return undoAll(unpad, ...shifts);
}
