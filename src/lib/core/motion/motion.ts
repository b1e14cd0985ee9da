import type { Framing, Point } from '../../dom/measuring/geometry.js';
import { framingOf, isInSight, prefersReducedMotion } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { findElement } from '../../dom/tree.js';
import { isObject } from '../../dom/validate.js';
import { announceResize } from '../layout/announce-resize.js';
import type { ExpandedElement } from '../expanded/expanded-element.js';
import type { Directional, FullpageOptions, Stage } from '../types.js';
import { fadeBy, followSwap, type SwappingEffect } from './layout-swap.js';
import { Surfaces } from './surfaces.js';
import { Timeline, type Controls, type Plan } from './timeline.js';

const DURATION = 300;
const EASING = 'ease-in-out';

const forDirection = <T>(value: Directional<T> | undefined, opening: boolean): T | undefined =>
  (isObject(value) ? value[opening ? 'open' : 'close'] : value) as T | undefined;

/** Makes the animations of what moves along with the element. `surfaces` gives their layer. */
export type PlanOthers = (controls: Controls, surfaces: () => Surfaces) => Animation[];

/** Plays the `effect` option on an element, in either direction. */
export class Motion {
  #layer: Layer;
  #expanded: ExpandedElement;
  #options: () => FullpageOptions;
  #planOthers: PlanOthers;
  #surfaces = new Surfaces();
  #timeline?: Timeline;
  #onarrive?: () => void;

  constructor(
    layer: Layer,
    expanded: ExpandedElement,
    options: () => FullpageOptions,
    planOthers: PlanOthers,
  ) {
    this.#layer = layer;
    this.#expanded = expanded;
    this.#options = options;
    this.#planOthers = planOthers;
  }

  get isUnderWay(): boolean {
    return !!this.#timeline;
  }

  /** Whether opening leaves the element in the page at first. If not, it has to be lifted at once. */
  startsInPage(): boolean {
    return this.#duration(true) > 0 && this.#canSwap(this.#expanded.closedBox());
  }

  /** Starts, or reverses. Resolves on arrival, and never if it is reversed first. */
  play(opening: boolean): Promise<void> {
    const duration = this.#duration(opening);
    const easing = forDirection(this.#options().easing, opening) ?? EASING;
    const arrival = new Promise<void>((resolve) => (this.#onarrive = resolve));
    if (this.#timeline) this.#timeline.setDirection(opening, duration);
    else {
      // Even with no motion, content that shrinks late needs the right size to shrink to.
      if (!opening) this.#expanded.closedBox();
      this.#timeline = new Timeline(this.#plan, opening, { duration, easing }, () =>
        this.#onarrive!(),
      );
    }
    return arrival;
  }

  replan(): void {
    this.#timeline?.replan();
  }

  /** Ends the opening. On a slow page, no frame may have come in which to lift the element. */
  arrive(): void {
    const isLate = this.isUnderWay && !this.#expanded.isLifted;
    this.stop();
    if (!isLate) return;
    this.#expanded.lift();
    this.#surfaces.restackOver(this.#expanded.element);
  }

  stop(): void {
    this.#timeline?.cancel();
    this.#timeline = undefined;
  }

  release = (): void => this.#surfaces.release();

  #duration(opening: boolean): number {
    return prefersReducedMotion()
      ? 0
      : (forDirection(this.#options().duration, opening) ?? DURATION);
  }

  #effect(): SwappingEffect {
    return this.#options().effect ?? (() => []);
  }

  #canSwap(closedBox: Framing): boolean {
    const { element } = this.#expanded;
    // Without the top layer, an ancestor could keep the element under its own surface.
    if (!element.showPopover || this.#options().origin || !isInSight(closedBox)) return false;
    return (
      getComputedStyle(element).visibility === 'visible' && !!this.#effect().canSwap?.(element)
    );
  }

  #plan: Plan = (controls) => {
    const closedBox = this.#expanded.closedBox();
    const animations = this.#canSwap(closedBox)
      ? this.#planSwap(controls, closedBox)
      : this.#planLifted(controls, closedBox);
    return [...animations, ...this.#planOthers(controls, () => this.#preparedSurfaces())];
  };

  /** The element is lifted, or lowered, part of the way along. */
  #planSwap(controls: Controls, from: Framing): Animation[] {
    const expanded = this.#expanded;
    const { element } = expanded;
    const surfaces = this.#preparedSurfaces();
    const to = expanded.isLifted ? expanded.openBox() : surfaces.resolve(expanded.bounds);
    const stage = {
      ...controls,
      element,
      origin: element,
      from,
      to,
      pointer: pointerOfClick(),
      scene: surfaces.add(controls.signal),
    };
    const plan = this.#effect().planSwap!(stage);
    plan.lifted.push(...this.#fadeExitButton());
    return followSwap(plan, expanded, stage, () => {
      if (expanded.isLifted) surfaces.restackOver(element);
      announceResize();
    });
  }

  /** The element has its open layout all the way, as an effect of the user's own expects. */
  #planLifted(controls: Controls, closedBox: Framing): Animation[] {
    const expanded = this.#expanded;
    const { element } = expanded;
    expanded.lift();
    const origin = findElement(this.#options().origin) ?? element;
    const from = origin === element ? closedBox : framingOf(origin);
    const stage: Stage = {
      ...controls,
      element,
      origin,
      from: isInSight(from) ? from : null,
      to: expanded.openBox(),
      pointer: pointerOfClick(),
    };
    return [...this.#effect()(stage), ...this.#fadeExitButton()];
  }

  /** Only if it is to show: an animation with nothing to show runs on the main thread. */
  #fadeExitButton(): Animation[] {
    const { exitButton } = this.#expanded;
    return exitButton?.isWanted ? [fadeBy(exitButton.button, [0.85, 0], [1, 1])] : [];
  }

  #preparedSurfaces(): Surfaces {
    const { element, parts, popups } = this.#layer;
    this.#surfaces.prepare([element, ...parts, ...popups]);
    return this.#surfaces;
  }
}

function pointerOfClick(): Point | null {
  const click = window.event as MouseEvent | undefined;
  return click?.detail && click.clientX >= 0 ? { x: click.clientX, y: click.clientY } : null;
}
