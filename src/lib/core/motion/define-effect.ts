import type { Framing } from '../../dom/geometry.js';
import { expectOptions, type Rule } from '../../dom/validate.js';
import type { Effect, Stage } from '../types.js';

/** Makes the factory of an effect, which checks its options. */
export function defineEffect<Options extends object>(
  rules: Record<keyof Options, Rule>,
  animate: (stage: Stage, options: Options) => Animation[],
  swapFor?: (options: Options) => Swap | false,
): (options?: Options) => Effect {
  const factory = (options = {} as Options): Effect => {
    expectOptions(options, rules);
    return Object.assign((stage: Stage) => animate(stage, options), { swap: swapFor?.(options) });
  };
  // The mark by which the core tells `morph` from `morph()`.
  return Object.assign(factory, { isFactory: true });
}

/** An effect's animations, during which the element changes its layout. */
export interface SwapPlan {
  /** The progress at which the element cannot be seen, and so leaves the page or returns to it. */
  at: number;
  always: Animation[];
  /** Makes those that apply only while the element is in the page, with its closed layout. */
  inPage(): Animation[];
  /** Makes those that apply only while it is lifted, with its open layout. */
  lifted(): Animation[];
}

export interface SwapStage extends Stage {
  from: Framing;
  /** A window-sized box under the lifted element, to put surfaces in. */
  scene: HTMLElement;
}

/** The part of a built-in effect that leaves the element in the page for some of the time. */
export interface Swap {
  plan(stage: SwapStage): SwapPlan;
  /** By default it suits an element that grows from its own box. */
  suits?(element: HTMLElement): boolean;
}

export interface SwappingEffect extends Effect {
  swap?: Swap | false;
}
