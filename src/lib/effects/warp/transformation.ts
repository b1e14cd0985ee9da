import type { Point } from '../../dom/geometry.js';
import type { Transformation } from './options.js';
import { simplex } from './simplex.js';

/** How much nearer or farther the edges of a turning plane seem. */
const PERSPECTIVE = 0.35;

/** Where a spot of the unit square lies in it, at this progress. A flip ends mirrored. */
export function transform(setting: Transformation, { x, y }: Point, progress: number): Point {
  const swell = Math.sin(Math.PI * progress);
  if (setting.type === 'none') return { x, y };
  if (setting.type === 'flip') {
    const turn = (across: number, along: number): number[] => [
      0.5 + (across - 0.5) * Math.cos(Math.PI * progress),
      0.5 + (along - 0.5) * (1 + (0.5 - across) * swell * PERSPECTIVE),
    ];
    [x, y] = setting.axis === 'x' ? turn(y, x).reverse() : turn(x, y);
    return { x, y };
  }
  const { type, amplitude = 0.06, frequency = 1.5, seed = 0 } = setting;
  const sway = (along: number, across: number, phase: number): number =>
    type === 'wavy'
      ? Math.sin(2 * Math.PI * (along * frequency + progress / 2) + seed + phase)
      : simplex((along * frequency + progress / 2) * 0.7, across * frequency * 0.7, seed + phase);
  return { x: x + amplitude * swell * sway(y, x, 0), y: y + amplitude * swell * sway(x, y, 2) };
}
