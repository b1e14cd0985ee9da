import * as nativeMode from '../core/fullscreen/native-mode.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { createLazyFullpage, sessionCode } from './create-lazy-fullpage.js';
import { code } from './session-code.js';
import { fillCode } from '../core/fill/fill-code.js';
import * as fill from '../core/fill/fill.js';

/** Makes an element able to grow to fill the window, and to go back. */
export function createFullpage(target: Element, options?: FullpageOptions): FullpageController {
  // Whoever holds a controller can count on `open()` to have set the phase when it returns.
  sessionCode.module = code;
  code.nativeCode.module = nativeMode;
  fillCode.module = fill;
  return createLazyFullpage(target, options);
}
