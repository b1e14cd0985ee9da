import type { Size } from '../../dom/geometry.js';
import { boxOf, framingOf, isInSight, prefersReducedMotion } from '../../dom/measure.js';
import { findElement } from '../../dom/tree.js';
import { isObject } from '../../dom/validate.js';
import type { ExpandedElement } from '../layer/expanded-element.js';
import type { Directional, FullpageOptions } from '../types.js';
import { morph } from './morph.js';
import { Timeline, type Plan } from './timeline.js';

const DURATION = 300;
const EASING = 'ease-in-out';

const forDirection = <T>(value: Directional<T> | undefined, opening: boolean): T | undefined =>
  (isObject(value) ? value[opening ? 'open' : 'close'] : value) as T | undefined;

/** Plays the `effect` option on an element, in either direction. */
export class Motion {
  #expanded: ExpandedElement;
  #options: () => FullpageOptions;
  #animateCompanions: () => Animation[];
  #timeline?: Timeline;
  #onarrive?: () => void;
  /** The size that the element has when closed, as last measured. */
  closedSize?: Size;

  constructor(
    expanded: ExpandedElement,
    options: () => FullpageOptions,
    animateCompanions: () => Animation[],
  ) {
    this.#expanded = expanded;
    this.#options = options;
    this.#animateCompanions = animateCompanions;
  }

  get isUnderWay(): boolean {
    return !!this.#timeline;
  }

  /** Starts, or reverses. Resolves on arrival, and never if it is reversed first. */
  play(opening: boolean): Promise<void> {
    const options = this.#options();
    const duration = prefersReducedMotion()
      ? 0
      : (forDirection(options.duration, opening) ?? DURATION);
    const easing = forDirection(options.easing, opening) ?? EASING;
    const arrival = new Promise<void>((resolve) => (this.#onarrive = resolve));
    if (this.#timeline) this.#timeline.setDirection(opening, duration);
    else {
      if (!opening) this.closedSize = this.#expanded.closedBox();
      this.#timeline = new Timeline(this.#plan, opening, { duration, easing }, () =>
        this.#onarrive!(),
      );
    }
    return arrival;
  }

  replan(): void {
    this.#timeline?.replan();
  }

  stop(): void {
    this.#timeline?.cancel();
    this.#timeline = undefined;
  }

  #plan: Plan = (controls) => {
    const { element } = this.#expanded;
    const options = this.#options();
    const origin = findElement(options.origin) ?? element;
    const closedBox = (this.closedSize = this.#expanded.closedBox());
    const from = origin === element ? closedBox : framingOf(origin);
    const click = window.event as MouseEvent | undefined;
    const animations = (options.effect ?? morph())({
      ...controls,
      element,
      origin,
      from: isInSight(from) ? from : null,
      to: boxOf(element),
      pointer: click?.detail && click.clientX >= 0 ? { x: click.clientX, y: click.clientY } : null,
    });
    return [...animations, ...this.#animateCompanions(), ...this.#expanded.fadeExitButton()];
  };
}
