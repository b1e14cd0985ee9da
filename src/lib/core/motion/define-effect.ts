import { expectOptions, type Rule } from '../../dom/validate.js';
import type { Effect, Stage } from '../types.js';
import type { Swap } from './swap-plan.js';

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
