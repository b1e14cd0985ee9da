import type { FullpageController, FullpageOptions } from '../types.js';
import { createController } from './controller.js';
import * as code from './default-session-code.js';
import { sessionCode } from './lazy-session.js';

/** Makes an element able to grow to fill the window, and to go back. */
export function createFullpage(target: Element, options?: FullpageOptions): FullpageController {
  // Whoever holds a controller can count on `open()` to have set the phase when it returns.
  sessionCode.module = code;
  return createController(sessionCode, target, options);
}
