import type { Undo } from '../../dom/undo.js';
import { afterFrames, afterTask } from '../../dom/wait.js';

/** What `clock` reads when its eased progress passes `goal`, to within 1/256 of its duration. */
export function timeOf(clock: Animation, goal: number): number {
  const effect = new KeyframeEffect(null, null, clock.effect!.getTiming());
  const trial = new Animation(effect, null);
  let step = durationOn(clock) / 2;
  let time = step;
  for (let halvings = 7; halvings--;) {
    trial.currentTime = time;
    step /= 2;
    time += effect.getComputedTiming().progress! < goal ? step : -step;
  }
  return time;
}

export const durationOn = (clock: Animation): number => +clock.effect!.getTiming().duration!;

/**
 * Calls `check` in the first frame after `clock` has passed `timeOfChange()`, or has been set. A frame
 * that script requests restyles all that moves, so a timer waits for the time.
 */
export function watchClock(
  clock: Animation,
  timeOfChange: () => number,
  check: () => void,
  signal: AbortSignal,
): void {
  let stop: Undo | undefined;
  let wasSkipped = false;

  function checkSoon(): void {
    stop?.();
    if (signal.aborted) return;
    stop = afterFrames(1, onframe);
    // A busy page may draw no frame before the end.
    clock.finished.then(
      () => wasSkipped || signal.aborted || check(),
      () => {},
    );
  }

  function onframe(): void {
    // The time is not exact, so one that has only just passed gets another look.
    const margin = durationOn(clock) / 200;
    const delay = (timeOfChange() - +clock.currentTime!) / clock.playbackRate + margin;
    if (delay > 0) stop = afterTask(checkSoon, delay);
    check();
  }

  // No event tells of a reversal or a scrub, nor `finish()` from a natural end.
  for (const name of ['currentTime', 'startTime', 'playbackRate']) {
    Object.defineProperty(clock, name, {
      get: () => Reflect.get(Animation.prototype, name, clock),
      set(value) {
        Reflect.set(Animation.prototype, name, value, clock);
        checkSoon();
      },
    });
  }
  clock.finish = () => {
    wasSkipped = true;
    Animation.prototype.finish.call(clock);
  };
  signal.addEventListener('abort', () => stop!());
  checkSoon();
}
