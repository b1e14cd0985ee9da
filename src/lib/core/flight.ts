import type { Stage } from './types.js';
import { attempt } from './undo.js';

export interface Timing {
  duration: number;
  easing: string;
}

/** Makes the animations that lead from closed to open. */
export type Plan = (controls: Pick<Stage, 'progress' | 'replan' | 'signal'>) => Animation[];

export interface Flight {
  /** Heads for open or for closed from where it is, at the pace of a whole trip in `duration`. */
  steer(opening: boolean, duration: number): void;
  /** Plans the rest of the way anew, because one of its ends has moved. */
  replan(): void;
  cancel(): void;
}

/** Plays a plan, and calls `onarrive` whenever it reaches the end that it was last heading for. */
export function fly(plan: Plan, opening: boolean, timing: Timing, onarrive: () => void): Flight {
  let animations: Animation[] = [];
  let abort: AbortController | undefined;
  let rate = 1;
  let course: unknown;

  const progress = (): number => {
    const travelled = animations[0]?.effect?.getComputedTiming().progress ?? 0;
    return opening ? travelled : 1 - travelled;
  };

  function cancel(): void {
    course = null;
    for (const animation of animations.splice(0)) animation.cancel();
    abort?.abort();
  }

  function replan(): void {
    const time = animations[0]?.currentTime;
    cancel();
    const { signal } = (abort = new AbortController());
    animations = (timing.duration && attempt(() => plan({ progress, replan, signal }))) || [];
    for (const animation of animations) {
      const effect = animation.effect as KeyframeEffect;
      // Reversing the keyframes, and not the clock, lets a closing `ease-out` still end slowly.
      if (!opening) effect.setKeyframes(reversed(effect.getKeyframes()));
      effect.updateTiming({ ...timing, fill: 'both' });
      animation.id = 'fullpage';
      animation.play();
      if (time) animation.currentTime = time;
    }
    proceed();
  }

  function proceed(): void {
    for (const animation of animations) {
      if (animation.playbackRate !== rate) animation.playbackRate = rate;
    }
    const current = (course = Promise.allSettled(animations.map(({ finished }) => finished)));
    current.then(() => course === current && onarrive());
  }

  replan();
  return {
    steer(towardsOpen, duration) {
      rate = (towardsOpen === opening ? 1 : -1) * (timing.duration / duration || 1);
      if (!duration) {
        cancel();
        rate = 1;
      }
      proceed();
    },
    replan,
    cancel,
  };
}

function reversed(keyframes: ComputedKeyframe[]): Keyframe[] {
  return keyframes.reverse().map(({ computedOffset, ...keyframe }, index) => ({
    ...keyframe,
    offset: 1 - computedOffset,
    // A keyframe's easing belongs to the stretch after it, which is now its neighbour's.
    easing: keyframes[index + 1]?.easing ?? 'linear',
  }));
}
