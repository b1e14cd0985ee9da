import { attempt } from '../../dom/undo.js';
import type { Stage } from '../types.js';
import { mirrored, reversed } from './keyframes.js';

export interface Timing {
  duration: number;
  easing: string;
}

export interface Controls extends Pick<Stage, 'progress' | 'replan' | 'signal'> {
  /** Plays more animations in step with the rest. One that is cancelled drops out. */
  add(animations: Animation[]): void;
  /** Whether the keyframes lead from open to closed. */
  isReversed(): boolean;
}

export const isPaused = ({ playState }: Animation): boolean => playState === 'paused';

/** Makes the animations that lead from closed to open. The first is the clock for all. */
export type Plan = (controls: Controls) => Animation[];

export interface Timeline {
  /** The share of the time that has passed, towards the end that it is heading for. */
  elapsed(): number;
  /** Heads for open or for closed from where it is, at the pace of a whole trip in `duration`. */
  setDirection(opening: boolean, duration: number): void;
  /** Plans the rest of the animation again, because one of its ends has moved. */
  replan(): void;
  cancel(): void;
}

/**
 * Plays a plan's animations as one, and calls `onarrive` at the end that it was last heading for.
 * `opening` is the order that the keyframes are in. `resumeAt` is a share of the duration to skip.
 */
export function startTimeline(
  plan: Plan,
  opening: boolean,
  timing: Timing,
  onarrive: () => void,
  resumeAt = NaN,
): Timeline {
  let animations: Animation[] = [];
  let planned: AbortController | undefined;
  let rate = 1;
  let finished: Promise<unknown> | undefined;

  /** The eased position: 0 is closed, 1 is open. */
  function progress(): number {
    const travelled = animations[0]?.effect?.getComputedTiming().progress ?? 0;
    return opening ? travelled : 1 - travelled;
  }

  function elapsed(): number {
    const share = Number(animations[0]?.currentTime) / timing.duration;
    return rate > 0 ? share : 1 - share;
  }

  function setDirection(toOpen: boolean, duration: number): void {
    if (!duration) cancel();
    else if (toOpen !== opening) mirror(duration);
    rate = duration ? (toOpen === opening ? 1 : -1) * (timing.duration / duration || 1) : 1;
    run();
  }

  function start(clock: Partial<Animation>): void {
    cancel();
    planned = new AbortController();
    const controls = { progress, replan, signal: planned.signal, add, isReversed: () => !opening };
    add((timing.duration && attempt(() => plan(controls))) || [], clock);
  }

  function replan(): void {
    const { currentTime, playState } = animations[0] ?? {};
    start({ currentTime, playState });
  }

  function cancel(): void {
    finished = undefined;
    for (const animation of animations.splice(0)) animation.cancel();
    planned?.abort();
  }

  function add(more: Animation[], clock: Partial<Animation> = animations[0]): void {
    const { currentTime, startTime, playState } = clock;
    animations = animations.filter(({ playState }) => playState !== 'idle');
    for (const animation of more) {
      // Reversing the keyframes, and not the clock, lets a closing `ease-out` still end slowly.
      retime(animation, !opening);
      animation.id = 'fullpage';
      animation.playbackRate = rate;
      animation[playState === 'paused' ? 'pause' : 'play']();
      if (startTime && playState !== 'paused') animation.startTime = startTime;
      else if (currentTime) animation.currentTime = currentTime;
    }
    animations.push(...more);
    run();
  }

  function retime(animation: Animation, reverses: boolean): void {
    const effect = animation.effect as KeyframeEffect;
    if (reverses) effect.setKeyframes(reversed(effect.getKeyframes()));
    effect.updateTiming({ ...timing, fill: 'both' });
  }

  /**
   * WebKit plays on the main thread whatever has a rate other than 1. So where it would look the
   * same, the keyframes and the easing are reversed, and the clock goes on forwards.
   */
  function mirror(duration: number): void {
    const before = timing.duration;
    const easing = mirrored(timing.easing);
    const hasDelays = animations.some(
      ({ effect }) => effect!.getComputedTiming().endTime !== before,
    );
    const [clock] = animations;
    if (!easing || hasDelays || !clock || isPaused(clock)) return;
    opening = !opening;
    timing = { duration, easing };
    for (const animation of animations) {
      const left = 1 - +animation.currentTime! / before;
      retime(animation, true);
      animation.currentTime = left * duration;
    }
  }

  function run(): void {
    for (const animation of animations) {
      if (animation.playbackRate !== rate) animation.playbackRate = rate;
    }
    const all = (finished = Promise.allSettled(animations.map((animation) => animation.finished)));
    all.then(() => finished === all && onarrive());
  }

  // By the start time: a pending animation stands still, and may be replaced before it is ready.
  start({ startTime: Number(document.timeline?.currentTime) - resumeAt * timing.duration });
  return { elapsed, setDirection, replan, cancel };
}
