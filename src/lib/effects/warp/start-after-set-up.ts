import type { Undo } from '../../dom/undo.js';

/** A browser compiles shaders as it first paints with them, which the frame after that shows. */
const SET_UP_FRAMES = 2;

/** Long enough for any set-up, in milliseconds. */
const LONGEST_SET_UP = 60_000;

/** Keeps the animation at its start while WebGL is set up, which can take all of its duration. */
export function startAfterSetUp(animation: Animation): Undo {
  const effect = animation.effect!;
  let framesLeft = SET_UP_FRAMES;
  let frame = requestAnimationFrame(rewind);
  // Otherwise it would have finished before the next frame could rewind it.
  effect.updateTiming({ endDelay: LONGEST_SET_UP });

  function rewind(): void {
    // One that was paused or reversed meanwhile is left as it is.
    if (animation.playState === 'running' && animation.playbackRate > 0) {
      const { id, startTime } = animation;
      const together = document
        .getAnimations()
        .filter((other) => other.id === id && other.startTime === startTime);
      for (const each of [animation, ...together]) each.currentTime = 0;
    }
    if (--framesLeft) frame = requestAnimationFrame(rewind);
    else effect.updateTiming({ endDelay: 0 });
  }

  return () => cancelAnimationFrame(frame);
}
