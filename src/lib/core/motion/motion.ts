import type { Framing, Point } from '../../dom/geometry.js';
import { framingOf, isInSight, prefersReducedMotion } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { findElement } from '../../dom/tree.js';
import { attempt } from '../../dom/undo.js';
import { expect, isObject } from '../../dom/validate.js';
import type { ExpandedElement } from '../expanded/expanded-element.js';
import type { Directional, FullpageOptions } from '../types.js';
import type { Swap, SwappingEffect } from './define-effect.js';
import { fadeBy } from './keyframes.js';
import type { LayoutSwap, Scenery } from './layout-swap.js';
import { Timeline, type Controls, type Plan } from './timeline.js';

const DURATION = 300;
const EASING = 'ease-in-out';

const forDirection = <T>(value: Directional<T> | undefined, opening: boolean): T | undefined =>
  (isObject(value) ? value[opening ? 'open' : 'close'] : value) as T | undefined;

/** Makes the animations of what moves along with the element. */
export type PlanOthers = (controls: Controls, scenery: Scenery) => Animation[];

/** Plays the `effect` option on an element, in either direction. */
export class Motion {
  #scenery: Scenery;
  #expanded: ExpandedElement;
  #options: () => FullpageOptions;
  #planOthers: PlanOthers;
  #layoutSwap?: LayoutSwap;
  #timeline?: Timeline;
  #onarrive?: () => void;
  /** The share of its duration that the next animation skips, since another element has played it. */
  resumeAt?: number;

  constructor(
    layer: Layer,
    expanded: ExpandedElement,
    options: () => FullpageOptions,
    planOthers: PlanOthers,
    layoutSwap?: LayoutSwap,
  ) {
    this.#scenery = { layer };
    this.#expanded = expanded;
    this.#options = options;
    this.#planOthers = planOthers;
    this.#layoutSwap = layoutSwap;
  }

  get isPlaying(): boolean {
    return !!this.#timeline;
  }

  get elapsed(): number | undefined {
    return this.#timeline?.elapsed;
  }

  /** Whether opening leaves the element in the page at first. If not, it has to be lifted at once. */
  startsInPage(): boolean {
    if (!this.#duration(true) || !this.#swapFrom(this.#start())) return false;
    // Now, since making the surfaces later would lift the element a second time.
    this.#layoutSwap!.prepare(this.#scenery);
    return this.#origin() === this.#expanded.element;
  }

  /** Starts, or reverses. Resolves on arrival, and never if it is reversed first. */
  play(opening: boolean): Promise<void> {
    const duration = this.#duration(opening);
    const easing = forDirection(this.#options().easing, opening) ?? EASING;
    const arrival = new Promise<void>((resolve) => (this.#onarrive = resolve));
    if (this.#timeline) this.#timeline.setDirection(opening, duration);
    else {
      // Even with no animation, content that shrinks late needs the right size to shrink to.
      if (!opening) this.#expanded.closedBox();
      this.#timeline = new Timeline(this.#plan, opening, { duration, easing }, () =>
        this.#onarrive!(),
      );
      if (this.resumeAt !== undefined) this.#timeline.seek(this.resumeAt);
      this.resumeAt = undefined;
    }
    return arrival;
  }

  replan(): void {
    this.#timeline?.replan();
  }

  /** Ends the opening. On a slow page, no frame may have come in which to lift the element. */
  arrive(): void {
    const isLate = this.isPlaying && !this.#expanded.isLifted;
    this.stop();
    if (!isLate) return;
    this.#expanded.lift();
    this.#restack();
  }

  stop(): void {
    this.#timeline?.cancel();
    this.#timeline = undefined;
  }

  release = (): void => this.#scenery.surfaces?.release();

  #duration(opening: boolean): number {
    const duration = forDirection(this.#options().duration, opening) ?? DURATION;
    return duration < 1 || prefersReducedMotion() ? 0 : duration;
  }

  #origin(): Element {
    return attempt(() => findElement(this.#options().origin)) ?? this.#expanded.element;
  }

  /** The box that it grows from and returns to. */
  #start(): Framing {
    const closedBox = this.#expanded.closedBox();
    const origin = this.#origin();
    return origin === this.#expanded.element ? closedBox : framingOf(origin);
  }

  /** The effect's way to change the layout during the animation, if it has one that suits. */
  #swapFrom(from: Framing): Swap | undefined {
    const { element } = this.#expanded;
    const swap = this.#layoutSwap && (this.#options().effect as SwappingEffect | undefined)?.swap;
    // An `<svg>` cannot be a popover, so an ancestor could keep it under its own surface.
    if (!swap || !element.showPopover || !isInSight(from)) return;
    const origin = this.#origin();
    if (getComputedStyle(origin).visibility !== 'visible') return;
    if (swap.suits?.(element) ?? origin === element) return swap;
  }

  #planElement(controls: Controls): Animation[] {
    const subject = this.#expanded;
    const { element } = subject;
    const from = this.#start();
    const stage = { element, origin: this.#origin(), from, pointer: pointerOfClick() };
    const swap = this.#swapFrom(from);
    if (swap) {
      const request = { ...controls, ...stage, subject, scenery: this.#scenery };
      const hooks = { lifted: () => this.#fadeExitButton(), onlift: () => this.#restack() };
      return this.#layoutSwap!.animate(swap.plan, { ...request, ...hooks });
    }
    // The element has its open layout throughout, as an effect of the user's own expects.
    subject.lift();
    const { progress, replan, signal } = controls;
    const ends = { from: isInSight(from) ? from : null, to: subject.openBox() };
    const { effect = () => [] } = this.#options();
    const result = effect({ ...stage, ...ends, progress, replan, signal });
    return [...expectAnimations(result), ...this.#fadeExitButton()];
  }

  #plan: Plan = (controls) => [
    ...this.#planElement(controls),
    ...this.#planOthers(controls, this.#scenery),
  ];

  /** Only if it is to show: an animation with nothing to show runs on the main thread. */
  #fadeExitButton(): Animation[] {
    const button = this.#expanded.exitButton?.expected;
    return button ? [fadeBy(button, [0.85, 0], [1, 1])] : [];
  }

  #restack(): void {
    this.#scenery.surfaces?.restackOver(this.#expanded.element);
  }
}

/** Anything else could not be retimed, or would never finish. */
const isPlayable = (animation: Animation | undefined): boolean =>
  animation?.effect instanceof KeyframeEffect &&
  animation.timeline === document.timeline &&
  isFinite(+animation.effect.getComputedTiming().endTime!);

/** Throws unless a user's effect returned what it should, and then cancels what it did return. */
function expectAnimations(result: Animation[]): Animation[] {
  const isValid = Array.isArray(result) && result.every(isPlayable);
  if (!isValid) for (const item of [result].flat(2)) item?.cancel?.();
  expect("an effect's result", result, ['an array of animations that end', () => isValid]);
  return result;
}

function pointerOfClick(): Point | null {
  const click = window.event as MouseEvent | undefined;
  return click?.detail && click.clientX >= 0 ? { x: click.clientX, y: click.clientY } : null;
}
