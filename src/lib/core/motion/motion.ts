import type { Point } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/measure.js';
import { expect, isObject } from '../../dom/validate.js';
import type { Directional, Effect, FullpageOptions, Stage } from '../types.js';
import { startTimeline, type Controls, type Plan, type Timeline } from './timeline.js';

const DURATION = 300;
const EASING = 'ease-in-out';

export interface Motion {
  /** From the start of an animation until `stop()`. */
  timeline?: Timeline;
  /** Starts, or reverses. Resolves on arrival, and never if it is reversed first. */
  play(opening: boolean): Promise<void>;
  stop(): void;
}

const forDirection = <T>(value: Directional<T> | undefined, opening: boolean): T | undefined =>
  (isObject(value) ? value[opening ? 'open' : 'close'] : value) as T | undefined;

export function durationOf(options: FullpageOptions, opening: boolean): number {
  const duration = forDirection(options.duration, opening) ?? DURATION;
  return duration < 1 || prefersReducedMotion() ? 0 : duration;
}

/** Plays a plan in either direction. Its first animation skips the share `resumeAt` of its duration. */
export function createMotion(
  plan: Plan,
  options: () => FullpageOptions,
  resumeAt?: number,
): Motion {
  let onarrive: () => void;
  const motion: Motion = {
    play(opening) {
      const duration = durationOf(options(), opening);
      const easing = forDirection(options().easing, opening) ?? EASING;
      const arrival = new Promise<void>((resolve) => (onarrive = resolve));
      motion.timeline?.setDirection(opening, duration);
      motion.timeline ??= startTimeline(
        plan,
        opening,
        { duration, easing },
        () => onarrive(),
        resumeAt,
      );
      resumeAt = undefined;
      return arrival;
    },
    stop() {
      motion.timeline?.cancel();
      motion.timeline = undefined;
    },
  };
  return motion;
}

/** Anything else could not be retimed, or would never finish. */
const isPlayable = (animation: Animation | undefined): boolean =>
  animation?.effect instanceof KeyframeEffect &&
  animation.timeline === document.timeline &&
  isFinite(+animation.effect.getComputedTiming().endTime!);

/** Throws unless the effect returns what it should, and then cancels what it did return. */
export function runEffect(
  effect: Effect,
  { progress, replan, signal }: Controls,
  ends: Pick<Stage, 'element' | 'origin' | 'from' | 'to'>,
): Animation[] {
  const result = effect({ ...ends, pointer: pointerOfClick(), progress, replan, signal });
  const isValid = Array.isArray(result) && result.every(isPlayable);
  if (!isValid) for (const item of [result].flat(2)) item?.cancel?.();
  expect("an effect's result", result, ['an array of animations that end', () => isValid]);
  return result;
}

export function pointerOfClick(): Point | null {
  const click = window.event as MouseEvent | undefined;
  return click?.detail && click.clientX >= 0 ? { x: click.clientX, y: click.clientY } : null;
}
