import { createController } from './controller.js';
import { parts } from './parts.js';
import type { FullpageController, FullpageOptions } from './types.js';
import * as visit from './visit.js';

/** Makes an element able to grow to fill the window, and to go back. */
export function createFullpage(target: Element, options?: FullpageOptions): FullpageController {
  // Whoever holds a controller can count on `open()` to have moved the element when it returns.
  parts.visit.module = visit;
  return createController(target, options);
}
