import type { Point } from '../../dom/measuring/geometry.js';
import type { Activation } from './options.js';

const distance = (first: Point, second: Point): number =>
  Math.hypot(first.x - second.x, first.y - second.y);

/** Ranks spots of the unit square from 0, for those that lead, to 1, for those that come last. */
export function activate(activation: Activation, spots: Point[], pointer: Point): number[] {
  const lags = spots.map((spot) => lagOf(activation, spot, pointer));
  const [least, most] = [Math.min(...lags), Math.max(...lags)];
  return lags.map((lag) => (lag - least) / (most - least || 1));
}

function lagOf(activation: Activation, spot: Point, pointer: Point): number {
  const { x, y } = spot;
  switch (activation.type) {
    case 'sides':
      return softMin(
        (activation.sides ?? ['top']).map(
          (side) => ({ left: x, right: 1 - x, top: y, bottom: 1 - y })[side],
        ),
      );
    case 'corners':
      return softMin(
        (activation.corners ?? ['top-left']).map((corner) =>
          distance(spot, { x: +corner.endsWith('right'), y: +corner.startsWith('bottom') }),
        ),
      );
    case 'closest-corner':
      return distance(spot, { x: Math.round(pointer.x), y: Math.round(pointer.y) });
    case 'radial':
      // Rounded at the middle, where a cone would pinch the picture.
      return Math.hypot(distance(spot, pointer), 0.15);
    case 'snake': {
      // To and fro as a wave, since a jump from row to row would tear the plane.
      const rows = activation.rows ?? 4;
      return y * rows + (x - 0.5) * Math.cos(Math.PI * y * (rows - 1));
    }
  }
}

/** The least of some distances, without a crease where two are equal. */
const softMin = (distances: number[]): number =>
  -Math.log(distances.reduce((sum, length) => sum + Math.exp(-7 * length), 0));
