import { expectOptions, type Rule } from '../../dom/validate.js';
import type { Effect, Stage } from '../types.js';

/** Makes the factory of an effect, which checks its options. */
export function defineEffect<Options extends object>(
  rules: Record<keyof Options, Rule>,
  animate: (stage: Stage, options: Options) => Animation[],
): (options?: Options) => Effect {
  const factory = (options = {} as Options): Effect => {
    expectOptions(options, rules);
    return (stage) => animate(stage, options);
  };
  // The mark by which the core tells `morph` from `morph()`.
  return Object.assign(factory, { isFactory: true });
}
