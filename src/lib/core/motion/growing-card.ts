// A blank card that grows by transforms alone. Stretched whole, its corners and its border would
// stretch too, and under a clip Firefox would move it on the page's thread. So it is in pieces:
// four corners that shrink, and four sides that stretch, around a hole.
import { clamp, px, type Box, type Framing, type Size } from '../../dom/measuring/geometry.js';
import { addBox, type Styles } from './surfaces.js';

export const inset = ({ x, y, width, height }: Box, margin: number): Box => ({
  x: x + margin,
  y: y + margin,
  width: width - 2 * margin,
  height: height - 2 * margin,
});

/** Lays `box` out at `size`, and stretches it from the first of two places to the second. */
export function stretch(box: HTMLElement, size: Size, places: Box[]): Animation {
  box.style.width = px(size.width);
  box.style.height = px(size.height);
  const transform = places.map(
    ({ x, y, width, height }) =>
      `translate(${px(x)},${px(y)}) scale(${width / size.width},${height / size.height})`,
  );
  return box.animate({ transform }, 1);
}

/** A box inside this is clear of a card's corners. */
export const clearOfCorners = (card: Framing): Box =>
  inset(card, Math.max(...card.radii) * 0.3 + 1);

/**
 * Grows the rim of a card from `from` to `to`, where its corners are square. It is `margin` smaller
 * all round, and so is its hole, which stays where it is as far as `to` allows.
 */
export function growRim(
  parent: Element,
  background: Styles,
  from: Framing,
  to: Box,
  margin: number,
): Animation[] {
  const radii = from.radii.map((radius) => Math.max(0, radius - margin));
  const radius = Math.max(...radii);
  // So that no seam shows between a corner and a side.
  const overlap = 2 + margin;
  const hole = inset(clearOfCorners(from), margin);

  /** Where a piece starts along an axis, and how long it is. Its `slot` is 0, 1 or 2 of a 3 by 3 grid. */
  function span(axis: 'x' | 'y', slot: number, isCorner: boolean, isOpen: boolean): number[] {
    const length = axis === 'x' ? 'width' : 'height';
    const box = inset(isOpen ? to : from, margin);
    const [near, far] = [box[axis], box[axis] + box[length]];
    const corner = isOpen ? 0 : radius;
    if (slot === 1) return [near + corner, far - near - 2 * corner];
    const holeEdge = clamp(hole[axis] + (slot ? hole[length] : 0), near, far);
    const depth = isCorner ? corner + overlap : slot ? far - holeEdge : holeEdge - near;
    return [slot ? far - depth : near, depth];
  }

  // Corners first, clockwise from the top left as the radii are.
  return [0, 2, 8, 6, 1, 3, 5, 7].slice(radius ? 0 : 4).map((cell, index) => {
    const [column, row] = [cell % 3, Math.floor(cell / 3)];
    const isCorner = cell % 2 === 0;
    const places = [false, true].map((isOpen) => {
      const [x, width] = span('x', column, isCorner, isOpen);
      const [y, height] = span('y', row, isCorner, isOpen);
      return { x, y, width, height };
    });
    const piece = addBox(parent, {
      ...background,
      // Each has its own part of a gradient.
      backgroundSize: `${px(from.width)} ${px(from.height)}`,
      backgroundPosition: `${column * 50}% ${row * 50}%`,
      ...(isCorner && {
        borderRadius: radii.map((own, corner) => px(corner === index ? own : 0)).join(' '),
      }),
    });
    // A side that is laid out thinner than this would be stretched too far to stay sharp.
    const lengthOf = (side: 'width' | 'height'): number =>
      Math.ceil(Math.max(places[0][side], isCorner ? 0 : from[side] / 4));
    return stretch(piece, { width: lengthOf('width'), height: lengthOf('height') }, places);
  });
}
