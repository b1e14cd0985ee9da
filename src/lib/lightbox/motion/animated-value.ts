import { clamp } from '../../dom/measuring/geometry.js';
import { prefersReducedMotion } from '../../dom/measuring/measure.js';

export interface Timing {
  duration?: number;
  /** The speed to set off at, as the share of the way per millisecond. Much of it overshoots. */
  speed?: number;
}

/** Numbers that style an element, and that animate on the compositor yet can be stopped mid-way. */
export class AnimatedValue<Value extends { [Key in keyof Value]: number }> {
  #element: HTMLElement;
  #toStyle: (value: Value) => Keyframe;
  #running?: { from: Value; animation: Animation };
  /** Where it is, or is heading. */
  value: Value;

  constructor(element: HTMLElement, value: Value, toStyle: (value: Value) => Keyframe) {
    this.#element = element;
    this.#toStyle = toStyle;
    this.value = value;
  }

  set(value: Value): void {
    this.#running?.animation.cancel();
    this.#running = undefined;
    this.value = value;
    Object.assign(this.#element.style, this.#toStyle(value));
  }

  /** Stops where it is now, and says where that is. */
  stop(): Value {
    if (!this.#running) return this.value;
    const { from, animation } = this.#running;
    const progress = animation.effect!.getComputedTiming().progress ?? 1;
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
    const animation = this.#element.animate(keyframes, {
      duration,
      easing: `cubic-bezier(.2,${slope},.25,1)`,
    });
    this.#running = { from, animation };
    animation.onfinish = () => {
      if (this.#running?.animation !== animation) return;
      this.#running = undefined;
      onarrive?.();
    };
  }
}
