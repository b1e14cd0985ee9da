// When each vertex travels.
import { clamp, type Point } from '../../dom/geometry.js';
import type { Activation, Timing } from './options.js';

const SOFTNESS = 0.25;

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
    case 'sides': {
      const distances = { left: x, right: 1 - x, top: y, bottom: 1 - y };
      return softMin((activation.sides ?? ['top']).map((side) => distances[side]));
    }
    case 'corners': {
      const toCorner = (corner: string): number =>
        distance(spot, { x: +corner.endsWith('right'), y: +corner.startsWith('bottom') });
      return softMin((activation.corners ?? ['top-left']).map(toCorner));
    }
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

/** How far a vertex of this rank has come, when the whole has come as far as `progress`. */
export function localProgress(timing: Timing, rank: number, progress: number): number {
  if (timing.type === 'together') return clamp(progress, 0, 1);
  const lag = timing.reverse ? 1 - rank : rank;
  let [start, length] = [0, 1];
  if (timing.type === 'staggered') {
    start = lag * (timing.latestStart ?? 0.5);
    length = 1 - start;
  } else {
    const sections = Math.round(timing.sections ?? 4);
    // Each section starts when the one before is a third done.
    start = Math.min(sections - 1, Math.floor(lag * sections)) / (sections + 2);
    length = 3 / (sections + 2);
  }
  const share = clamp((progress - start) / length, 0, 1);
  // Easing in keeps the plane from creasing where its vertices start.
  return (share * share * (1 + SOFTNESS)) / (share + SOFTNESS);
}
