import { clamp } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/measure.js';

export interface Timing {
  duration?: number;
  /** The starting speed, as a share of the distance per millisecond. A high one overshoots. */
  speed?: number;
}

/** Numbers that style an element, and that animate on the compositor yet can be stopped mid-way. */
export interface AnimatedValue<Value> {
  /** Where it is, or is heading. */
  get(): Value;
  set(value: Value): void;
  /** Stops where it is now, and returns that value. */
  stop(): Value;
  animateTo(to: Value, timing?: Timing, onarrive?: () => void): void;
}

/** `movers` are animated in place of the element. */
export function animatedValue<Value extends { [Key in keyof Value]: number }>(
  element: HTMLElement,
  value: Value,
  toStyle: (value: Value) => Keyframe,
  movers: Iterable<Element> = [element],
): AnimatedValue<Value> {
  let from: Value;
  let animations: Animation[] = [];

  function set(next: Value): void {
    for (const animation of animations.splice(0)) animation.cancel();
    value = next;
    Object.assign(element.style, toStyle(value));
  }

  function stop(): Value {
    if (!animations.length) return value;
    const progress = animations[0].effect!.getComputedTiming().progress ?? 1;
    const now = { ...from };
    for (const key in now)
      now[key] = (from[key] + (value[key] - from[key]) * progress) as Value[typeof key];
    set(now);
    return now;
  }

  function animateTo(to: Value, { duration = 320, speed }: Timing = {}, onarrive?: () => void) {
    from = stop();
    set(to);
    const keyframes = [from, to].map(toStyle);
    if (prefersReducedMotion() || JSON.stringify(keyframes[0]) === JSON.stringify(keyframes[1]))
      return onarrive?.();
    // The curve's first handle is its slope at the start, which carries on from the finger.
    const slope = speed === undefined ? 0.5 : clamp(speed * duration * 0.2, 0, 2);
    const timing = { duration, easing: `cubic-bezier(.2,${slope},.25,1)` };
    animations = [...movers].map((mover) => mover.animate(keyframes, timing));
    animations[0].onfinish = ({ target }) => {
      if (target !== animations[0]) return;
      animations = [];
      onarrive?.();
    };
  }

  return { get: () => value, set, stop, animateTo };
}
