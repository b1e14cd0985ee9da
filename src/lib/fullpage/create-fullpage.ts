import * as fill from '../core/fill/fill.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { loaded } from '../dom/lazy.js';
import { createLazyFullpage } from './create-lazy-fullpage.js';
import { createSessionCode } from './session-code.js';

/** Makes an element able to grow to fill the window, and to go back. */
export function createFullpage(target: Element, options?: FullpageOptions): FullpageController {
  // With nothing left to load, `open()` has set the phase by the time it returns.
  return createLazyFullpage(target, options, loaded(createSessionCode(loaded(fill))));
}
