import { animateEach } from '../../core/motion/keyframes.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import { cardOf, type Member } from './members.js';

const DURATION = 300;
/** The two parts of a step, each with its share of the time. */
const LEAVING = { share: 0.3, easing: 'cubic-bezier(0.4, 0, 1, 1)' };
const ENTERING = { share: 0.7, easing: 'cubic-bezier(0, 0, 0.2, 1)' };
/** How far a card slides, as a share of its width. */
const TRAVEL = 0.15;

/** How many pixels the card stands to the right of its place, and the opacity of the veil over it. */
type Pose = { x: number; veil: number };

const AT_REST: Pose = { x: 0, veil: 0 };

/**
 * Plays steps. The last card slides away and fades into its own colour, the two change places
 * unseen, and the next slides in. So only one is ever open, and it is laid out before it shows.
 */
export class Stepper {
  #current: () => Member;
  #veil: HTMLElement;
  #swap: (steps: number) => void;
  #cancelSlide?: Undo;
  /** Where a finger holds the card. */
  #held?: Pose;
  /** The steps that are requested and not yet made. */
  #pending = 0;
  #waiting: (() => void)[] = [];

  /** `swap` makes the member that is so many steps away the current one, at once. */
  constructor(current: () => Member, veil: HTMLElement, swap: (steps: number) => void) {
    this.#current = current;
    this.#veil = veil;
    this.#swap = swap;
  }

  get isStepping(): boolean {
    return this.#waiting.length > 0;
  }

  /** The next card comes from the right if `side` is 1. Resolves at rest, also if it was overtaken. */
  step(steps: number, side: number): Promise<void> {
    const isHurried = this.isStepping || !this.#canAnimate();
    const atRest = new Promise<void>((resolve) => this.#waiting.push(resolve));
    const from = this.#held ?? AT_REST;
    const x = side * TRAVEL * cardOf(this.#current()).offsetWidth;
    const enter = (veil: number): void => {
      this.#cancelSlide?.();
      const steps = this.#pending;
      this.#pending = 0;
      this.#swap(steps);
      if (this.#canAnimate()) this.#slide([{ x, veil }, AT_REST], ENTERING, this.stop);
      else this.stop();
    };
    this.#held = undefined;
    this.#pending += steps;
    // Under a key that is held down, a veil would never lift.
    if (isHurried) enter(0);
    else this.#slide([from, { x: from.x - x / 2, veil: 1 }], LEAVING, () => enter(1));
    return atRest;
  }

  /** Lets the card follow a finger. */
  drag = (x: number): void => {
    if (this.isStepping || !this.#duration()) return;
    this.#held = { x, veil: Math.min(1, Math.abs(x) / cardOf(this.#current()).offsetWidth) };
    this.#slide([this.#held, this.#held], { ...LEAVING, share: 0 });
  };

  springBack(): void {
    if (this.#held) this.#slide([this.#held, AT_REST], ENTERING, this.stop);
    this.#held = undefined;
  }

  stop = (): void => {
    this.#cancelSlide?.();
    this.#pending = 0;
    this.#held = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve();
  };

  #canAnimate = (): boolean => this.#current().controller.phase === 'open' && this.#duration() > 0;

  #duration(): number {
    // A hidden tab draws no frames, and would leave the step half made.
    if (document.hidden || prefersReducedMotion()) return 0;
    const { duration } = this.#current().options();
    return (typeof duration === 'object' ? duration.open : duration) ?? DURATION;
  }

  /** Moves the card and the veil through `poses`, and holds the last until it is cancelled. */
  #slide(poses: Pose[], { share, easing }: typeof LEAVING, onfinish?: () => void): void {
    this.#cancelSlide?.();
    const card = cardOf(this.#current());
    const surface = getComputedStyle(card).backgroundColor;
    // A veil that hides a swap keeps the last card's colour.
    if (poses[0].veil < 1) this.#veil.style.backgroundColor = surface;
    // Beside a container's edge or a sidebar, the card must not slide out of its area.
    const isClipped = card.offsetWidth < document.documentElement.clientWidth;
    const travel = poses.map(({ x }) => ({
      transform: `translateX(${px(x)})`,
      ...(isClipped && { clipPath: `inset(0 ${px(x)} 0 ${px(-x)})` }),
    }));
    const opacity = poses.map(({ veil }) => veil);
    const duration = share * this.#duration();
    const timing = { duration, easing, fill: 'both', id: 'fullpage' } as const;
    const animations = animateEach(card, travel, timing);
    animations.push(this.#veil.animate({ opacity }, timing));
    // The next card is drawn first, however long that takes, so that none of its animation is missed.
    for (const animation of animations) animation.pause();
    Promise.allSettled(animations.map(({ finished }) => finished)).then(() => onfinish?.());
    // Covers the page where the card leaves it bare, and no more: Firefox moves a box that is much
    // larger than the window on the main thread.
    const trail = poses.map(({ x }) => `${px(-x)} 0 0 1px ${surface}`);
    this.#cancelSlide = undoAll(
      holdStyles(card, { '--fullpage-trail': `${trail}` }),
      borrowAttribute(card, 'data-fullpage-sliding'),
      () => animations.forEach((animation) => animation.cancel()),
      () => (onfinish = undefined),
      afterTask(() => animations.forEach((animation) => animation.currentTime || animation.play())),
    );
  }
}
