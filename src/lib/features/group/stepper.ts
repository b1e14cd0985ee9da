import { prefersReducedMotion } from '../../dom/measuring/measure.js';
import type { Member } from './members.js';
import { slide, surfaceOf, type Pose, type Slide } from './slide.js';

const DURATION = 300;
/** The share of a step's time in which the last card leaves. The next one has the rest. */
const LEAVING_SHARE = 0.3;
/** How far a card slides, as a share of its width. */
const TRAVEL = 0.15;
const ACCELERATE = 'cubic-bezier(0.4, 0, 1, 1)';
const DECELERATE = 'cubic-bezier(0, 0, 0.2, 1)';
const AT_REST: Pose = { x: 0, veil: 0 };

export interface StepperOwner {
  current(): Member;
  /** Makes the member that is `steps` away the current one, at once. */
  swap(steps: number): void;
  veil: HTMLElement;
  isRightToLeft: boolean;
}

/**
 * Plays steps. The last card slides away and fades into its own colour, the two change places
 * unseen, and the next slides in. So only one is ever open, and it is laid out before it shows.
 */
export class Stepper {
  #owner: StepperOwner;
  #slide?: Slide;
  /** Where a finger holds the card. */
  #held?: Pose;
  /** The steps that are requested and not yet made. */
  #pending = 0;
  #atRest?: Promise<void>;
  #resolveAtRest?: () => void;

  constructor(owner: StepperOwner) {
    this.#owner = owner;
  }

  get isStepping(): boolean {
    return !!this.#atRest;
  }

  /** Resolves when the animation has ended, also if a later step overtook this one. */
  step(steps: number): Promise<void> {
    const isHurried = this.isStepping || this.#owner.current().controller.phase !== 'open';
    const atRest = (this.#atRest ??= new Promise((resolve) => (this.#resolveAtRest = resolve)));
    const from = this.#held ?? AT_REST;
    const duration = this.#duration();
    const side = this.#owner.isRightToLeft ? -steps : steps;
    const travel = Math.sign(side) * TRAVEL * this.#card.offsetWidth;
    this.#held = undefined;
    this.#pending += steps;

    // Under a key that is held down, a veil would never lift.
    if (isHurried || !duration) this.#enter({ x: travel, veil: 0 }, duration);
    else {
      this.#tintVeil();
      const timing = { duration: duration * LEAVING_SHARE, easing: ACCELERATE };
      this.#play(from, { x: from.x - travel / 2, veil: 1 }, timing, () =>
        this.#enter({ x: travel, veil: 1 }, duration),
      );
    }
    return atRest;
  }

  /** Lets the card follow a finger. */
  drag(x: number): void {
    if (this.isStepping || !this.#duration()) return;
    if (!this.#held) this.#tintVeil();
    this.#held = { x, veil: Math.min(1, Math.abs(x) / this.#card.offsetWidth) };
    this.#play(this.#held, this.#held, { duration: 0 });
  }

  springBack(): void {
    const from = this.#held;
    this.#held = undefined;
    if (from) this.#settle(from, this.#duration());
  }

  stop = (): void => {
    this.#cancelSlide();
    this.#pending = 0;
    this.#resolveAtRest?.();
    this.#atRest = this.#held = undefined;
  };

  get #card(): HTMLElement {
    return this.#owner.current().controller.element;
  }

  #duration(): number {
    // A hidden tab draws no frames, and would leave the step half made.
    if (document.hidden || prefersReducedMotion()) return 0;
    const { duration } = this.#owner.current().options();
    return (typeof duration === 'object' ? duration.open : duration) ?? DURATION;
  }

  #tintVeil(): void {
    this.#owner.veil.style.backgroundColor = surfaceOf(this.#card);
  }

  #enter(from: Pose, duration: number): void {
    const steps = this.#pending;
    this.#pending = 0;
    this.#cancelSlide();
    this.#owner.swap(steps);
    if (duration && this.#owner.current().controller.phase === 'open') this.#settle(from, duration);
    else this.stop();
  }

  #settle(from: Pose, duration: number): void {
    const timing = { duration: duration * (1 - LEAVING_SHARE), easing: DECELERATE };
    this.#play(from, AT_REST, timing, this.stop);
  }

  #play(from: Pose, to: Pose, timing: EffectTiming, onfinish?: () => void): void {
    this.#cancelSlide();
    const started = (this.#slide = slide(this.#card, this.#owner.veil, [from, to], timing));
    started.finished.then(() => this.#slide === started && onfinish?.());
  }

  #cancelSlide(): void {
    this.#slide?.cancel();
    this.#slide = undefined;
  }
}
