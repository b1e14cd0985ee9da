import { OPTION_RULES } from '../core/controller/options.js';
import * as fill from '../core/fill/fill.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { loaded } from '../dom/lazy.js';
import * as inset from '../features/inset/inset.js';
import { LazyController, type Setup } from './lazy-controller.js';
import { createSessionCode } from './session-code.js';

/** With nothing left to load, `open()` has set the phase by the time it returns. */
export const eagerSetup = (): Setup => ({
  code: loaded(createSessionCode(loaded(fill))),
  rules: OPTION_RULES,
  features: { inset: loaded(inset) },
});

/** Makes an element able to grow to fill the window, and to go back. */
export function createFullpage(target: Element, options: FullpageOptions = {}): FullpageController {
  return new LazyController(target, options, eagerSetup());
}
