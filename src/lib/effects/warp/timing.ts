import { clamp } from '../../dom/measuring/geometry.js';
import type { Timing } from './options.js';

const SOFTNESS = 0.25;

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
