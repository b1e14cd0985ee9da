// Tells when an animation passes a point of its progress, also if it is reversed or scrubbed.
import { afterFrames, afterTask } from '../../dom/wait.js';
import type { Course, Follower } from './timeline.js';

/** Milliseconds between two readings of the clock: less than a frame, so that a scrub shows in the next. */
const POLL = 12;
/** How often the span of time in which a point of the progress lies is halved. */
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

const now = (): number => +document.timeline.currentTime!;

/** When, on the document's timeline, the animation ends if it is left alone. */
function endOf({ clock: { currentTime, playbackRate }, timing }: Course): number {
  const goal = playbackRate > 0 ? timing.duration : 0;
  return now() + (goal - +currentTime!) / playbackRate;
}

/**
 * Calls `check` in the next frame, and in each that is between closed and `point`. A frame that script
 * requests restyles all that moves, so after that a timer only reads the clock.
 */
export function watchClock(course: Course, point: number, check: () => void): Follower {
  const { clock, opening } = course;
  const edge = timeOf(course, point);
  const isWatched = (): boolean => +clock.currentTime! < edge === opening;
  let dueAt = endOf(course);
  let stop = afterFrames(1, checkAndWait);

  function wait(): void {
    dueAt = endOf(course);
    stop = isWatched() || isPaused(clock) ? afterFrames(1, checkAndWait) : afterTask(ontimer, POLL);
  }

  function checkAndWait(): void {
    wait();
    check();
  }

  function ontimer(): void {
    if (isPaused(clock)) checkAndWait();
    else if (isWatched()) stop = afterFrames(1, checkAndWait);
    else wait();
  }

  return {
    // A busy page may have drawn no frame since before the point. An early end is a `finish()`.
    beforeArrival: () => now() > dueAt - 1 && check(),
    stop: () => stop(),
  };
}
