import { clamp } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/measure.js';

export interface Pace {
  duration?: number;
  /** The speed to set off at, as the share of the way per millisecond. Much of it overshoots. */
  speed?: number;
}

/** Numbers that style an element, and that glide on the compositor yet can be caught mid-way. */
export class Glider<Value extends { [Key in keyof Value]: number }> {
  #element: HTMLElement;
  #toStyle: (value: Value) => Keyframe;
  #glide?: { from: Value; animation: Animation };
  /** Where it is, or is gliding to. */
  value: Value;

  constructor(element: HTMLElement, value: Value, toStyle: (value: Value) => Keyframe) {
    this.#element = element;
    this.#toStyle = toStyle;
    this.value = value;
  }

  jump(value: Value): void {
    this.#glide?.animation.cancel();
    this.#glide = undefined;
    this.value = value;
    Object.assign(this.#element.style, this.#toStyle(value));
  }

  /** Stops where it is now, and says where that is. */
  catch(): Value {
    if (!this.#glide) return this.value;
    const { from, animation } = this.#glide;
    const progress = animation.effect!.getComputedTiming().progress ?? 1;
    const now = { ...from };
    for (const key in now)
      now[key] = (from[key] + (this.value[key] - from[key]) * progress) as Value[typeof key];
    this.jump(now);
    return now;
  }

  glide(to: Value, { duration = 320, speed }: Pace = {}, onarrive?: () => void): void {
    const from = this.catch();
    this.jump(to);
    const keyframes = [from, to].map(this.#toStyle);
    if (prefersReducedMotion() || JSON.stringify(keyframes[0]) === JSON.stringify(keyframes[1]))
      return onarrive?.();
    // The curve's first handle is its slope at the start, which carries on from the finger.
    const lift = speed === undefined ? 0.5 : clamp(speed * duration * 0.2, 0, 2);
    const animation = this.#element.animate(keyframes, {
      duration,
      easing: `cubic-bezier(.2,${lift},.25,1)`,
    });
    this.#glide = { from, animation };
    animation.onfinish = () => {
      if (this.#glide?.animation !== animation) return;
      this.#glide = undefined;
      onarrive?.();
    };
  }
}
