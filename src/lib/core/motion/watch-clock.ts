// Tells when a motion passes a point of its way, also if it is turned round or scrubbed.
import { afterFrames, afterTask } from '../../dom/wait.js';
import type { Course, Follower } from './timeline.js';

/** Milliseconds between two readings of the clock: less than a frame, so that a scrub shows in the next. */
const POLL = 12;
/** A page that has not got round to us for this many milliseconds is busy. */
const STALL = 100;
/** How often the span of time in which a point of the way lies is halved. */
const HALVINGS = 7;

export const isPaused = ({ playState }: Animation): boolean => playState === 'paused';

/** When the progress passes `point`. */
export function timeOf({ timing, opening }: Course, point: number): number {
  const effect = new KeyframeEffect(null, null, timing);
  const trial = new Animation(effect, null);
  let step = timing.duration / 2;
  let time = step;
  for (let left = HALVINGS; left--;) {
    trial.currentTime = time;
    step /= 2;
    time += effect.getComputedTiming().progress! < (opening ? point : 1 - point) ? step : -step;
  }
  return time;
}

/**
 * Calls `look` in the next frame, and in each that is between closed and `point`. A frame that script
 * asks for restyles all that moves, so for the rest of the way a timer only reads the clock.
 */
export function watchClock(course: Course, point: number, look: () => void): Follower {
  const { clock, opening } = course;
  const edge = timeOf(course, point);
  const isWatched = (): boolean => +clock.currentTime! < edge === opening;
  let upToDateAt = performance.now();
  let stop = afterFrames(1, lookAndWait);

  function wait(): void {
    // After a stall, the clock may still show the time from before it.
    upToDateAt = +document.timeline.currentTime!;
    stop = isWatched() || isPaused(clock) ? afterFrames(1, lookAndWait) : afterTask(ontimer, POLL);
  }

  function lookAndWait(): void {
    wait();
    look();
  }

  function ontimer(): void {
    if (isPaused(clock)) lookAndWait();
    else if (isWatched()) stop = afterFrames(1, lookAndWait);
    else wait();
  }

  return {
    // A busy page may have drawn no frame since before the point.
    beforeArrival: () => performance.now() - upToDateAt > STALL && look(),
    stop: () => stop(),
  };
}
