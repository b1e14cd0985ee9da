/** Wheel events closer together than this many milliseconds are one push and its inertia. */
const PAUSE = 250;
/** How many pixels of it make a step. */
const PUSH = 40;

/** Turns wheel deltas into steps of -1, 0 or 1: at most one step for each burst. */
export function countBursts(): (delta: number, time: number) => number {
  let last = -Infinity;
  let sum = 0;
  let isSpent = false;
  return (delta, time) => {
    if (time - last > PAUSE) {
      sum = 0;
      isSpent = false;
    }
    last = time;
    sum += delta;
    if (isSpent || Math.abs(sum) < PUSH) return 0;
    isSpent = true;
    return Math.sign(sum);
  };
}
