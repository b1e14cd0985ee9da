// Where a button in an element's top corner goes so that it covers nothing, closed or open.
import { clamp, overlaps, px, type Box } from '../../dom/measuring/geometry.js';
import { findFreeShift, findObstacles, type Obstacle } from '../layout/obstacles.js';

interface Leeway {
  /** What it moves for. Where it can, it then clears the rest too. */
  avoids(obstacle: Obstacle): boolean;
  /** How many pixels it may go up, to stand in line with the tools that it moves aside for. */
  mostRise: number;
}

interface CornerShift {
  /** What it would lie on in its corner. */
  covered: Box[];
  /** The `translate` that takes it along the edge to a free place, if it needs one and one is near. */
  shift?: string;
}

/** `box` is the button's place without a shift, in the pixels of `measurerIn(element)`. */
export function findCornerShift(
  element: HTMLElement,
  button: HTMLElement,
  box: Box,
  { avoids, mostRise }: Leeway,
): CornerShift {
  const edge = { x: 0, y: 0, width: element.offsetWidth, height: box.y + box.height };
  const obstacles = findObstacles(element, edge, button);
  const avoided = obstacles.filter(avoids);
  const covered = avoided.filter((obstacle) => overlaps(obstacle, box));
  if (!covered.length) return { covered };

  const rise = Math.round(clamp(middleOf(box) - middleOf(covered[0]), 0, mostRise));
  const level = { ...box, y: box.y - rise };
  const inwards = box.x > edge.width / 2 ? -1 : 1;
  const across = findFreeShift(level, obstacles, inwards) ?? findFreeShift(level, avoided, inwards);
  return { covered, shift: across === undefined ? undefined : `${px(across)} ${px(-rise)}` };
}

const middleOf = ({ y, height }: Box): number => y + height / 2;

/** How far a button has been shifted, across and down. */
export function shiftOf(button: Element): [number, number] {
  const [across, down] = getComputedStyle(button).translate.split(' ').map(parseFloat);
  return [across || 0, down || 0];
}
