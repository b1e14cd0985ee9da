// A blank card that grows by transforms alone. Stretched whole, its corners and its border would
// stretch too, and under a clip Firefox would move it on the main thread. So it is in pieces:
// four corners that shrink, and four sides that stretch, around a hole.
import { clamp, px, type Box, type Framing, type Size } from '../../dom/geometry.js';
import type { CardLook } from './card-look.js';
import { fadeBy } from './keyframes.js';
import { addBox, type Styles } from './surfaces.js';

const inset = ({ x, y, width, height }: Box, margin: number): Box => ({
  x: x + margin,
  y: y + margin,
  width: width - 2 * margin,
  height: height - 2 * margin,
});

/** The part of a card that is clear of its corners and its border. */
export const insideOf = (card: Framing, { borderWidth }: CardLook): Box =>
  inset(card, Math.max(...card.radii) * 0.3 + borderWidth);

/**
 * Grows a card from `from` to `to`. A panel keeps its corners and its shadow, and anything else
 * loses them. The last box that this adds is the cover for its hole.
 */
export function growCard(
  parent: Element,
  look: CardLook,
  from: Framing,
  to: Box,
  isPanel: boolean,
): Animation[] {
  /** From this point of the progress on, the shadow has been stretched too far to keep. */
  const SHADOW_FADES = 0.8;
  const { background, borderWidth, borderColor, shadow } = look;
  const inside = insideOf(from, look);
  const end = { ...from, ...to, radii: isPanel ? from.radii : [0] };
  const animations: Animation[] = [];
  function addShadow(size: Size, ...fade: [number, number][]): void {
    const box = addBox(parent, { borderRadius: from.radii.map(px).join(' '), boxShadow: shadow });
    animations.push(stretch(box, size, [from, to]), fadeBy(box, ...fade));
  }
  if (shadow !== 'none') {
    addShadow(from, [isPanel ? 0 : SHADOW_FADES, 1], [1, 0]);
    // One shadow is right at each end, and stretched at the other.
    if (isPanel) addShadow(to, [0, 0], [1, 1]);
  }
  const addRim = (styles: Styles, margin: number): number =>
    animations.push(...growRim(parent, styles, from, end, inset(inside, margin + 1), margin));
  // The border is a rim of its colour, under one that is that much smaller.
  if (borderWidth) addRim({ background: borderColor, colorScheme: background.colorScheme }, 0);
  addRim(background, borderWidth);
  return [...animations, stretch(addBox(parent, background), from, [inside, insideOf(end, look)])];
}

/** Lays `box` out at `size`, and stretches it from the first of two places to the second. */
function stretch(box: HTMLElement, size: Size, places: Box[]): Animation {
  box.style.width = px(size.width);
  box.style.height = px(size.height);
  const transform = places.map(
    ({ x, y, width, height }) =>
      `translate(${px(x)},${px(y)}) scale(${width / size.width},${height / size.height})`,
  );
  return box.animate({ transform }, 1);
}

/**
 * The rim is `margin` smaller all round than the card. The hole stays where it is, as far as `to`
 * allows.
 */
function growRim(
  parent: Element,
  background: Styles,
  from: Framing,
  to: Framing,
  hole: Box,
  margin: number,
): Animation[] {
  const radii = from.radii.map((radius) => Math.max(0, radius - margin));
  const radius = Math.max(...radii);
  // So that no seam shows between a corner and a side.
  const overlap = 2 + margin;

  /** Where a piece starts along an axis, and how long it is. `slot` is its place in a row of three. */
  function span(axis: 'x' | 'y', slot: number, isCorner: boolean, isOpen: boolean): number[] {
    const length = axis === 'x' ? 'width' : 'height';
    const box = inset(isOpen ? to : from, margin);
    const [near, far] = [box[axis], box[axis] + box[length]];
    const corner = isOpen && !to.radii.some(Boolean) ? 0 : radius;
    if (slot === 1) return [near + corner, far - near - 2 * corner];
    const least = isOpen ? corner : 0;
    const holeEdge = clamp(hole[axis] + (slot ? hole[length] : 0), near + least, far - least);
    const depth = isCorner ? corner + overlap : slot ? far - holeEdge : holeEdge - near;
    return [slot ? far - depth : near, depth];
  }

  // The cells of a 3 by 3 grid. Corners first, clockwise from the top left as the radii are.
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
