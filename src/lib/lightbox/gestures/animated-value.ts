import { clamp } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/measure.js';

export interface Timing {
  duration?: number;
  /** The starting speed, as a share of the distance per millisecond. A high one overshoots. */
  speed?: number;
}

/** Numbers that style an element, and that animate on the compositor yet can be stopped mid-way. */
export class AnimatedValue<Value extends { [Key in keyof Value]: number }> {
  #element: HTMLElement;
  #toStyle: (value: Value) => Keyframe;
  #running?: { from: Value; animations: Animation[] };
  /** Where it is, or is heading. */
  value: Value;
  /** What is animated in place of the element. */
  movers: Iterable<Element>;

  constructor(element: HTMLElement, value: Value, toStyle: (value: Value) => Keyframe) {
    this.movers = [element];
    this.#element = element;
    this.#toStyle = toStyle;
    this.value = value;
  }

  set(value: Value): void {
    this.#running?.animations.forEach((animation) => animation.cancel());
    this.#running = undefined;
    this.value = value;
    Object.assign(this.#element.style, this.#toStyle(value));
  }

  /** Stops where it is now, and returns that value. */
  stop(): Value {
    if (!this.#running) return this.value;
    const { from, animations } = this.#running;
    const progress = animations[0].effect!.getComputedTiming().progress ?? 1;
    const now = { ...from };
    for (const key in now)
      now[key] = (from[key] + (this.value[key] - from[key]) * progress) as Value[typeof key];
    this.set(now);
    return now;
  }

  animateTo(to: Value, { duration = 320, speed }: Timing = {}, onarrive?: () => void): void {
    const from = this.stop();
    this.set(to);
    const keyframes = [from, to].map(this.#toStyle);
    if (prefersReducedMotion() || JSON.stringify(keyframes[0]) === JSON.stringify(keyframes[1]))
      return onarrive?.();
    // The curve's first handle is its slope at the start, which carries on from the finger.
    const slope = speed === undefined ? 0.5 : clamp(speed * duration * 0.2, 0, 2);
    const timing = { duration, easing: `cubic-bezier(.2,${slope},.25,1)` };
    const animations = [...this.movers].map((mover) => mover.animate(keyframes, timing));
    this.#running = { from, animations };
    animations[0].onfinish = () => {
      if (this.#running?.animations !== animations) return;
      this.#running = undefined;
      onarrive?.();
    };
  }
}
