import { Lazy } from '../../dom/loading/lazy.js';
import type { Undo } from '../../dom/undo.js';
import type { FullpageController, FullpageOptions } from '../types.js';
import { createController, type SessionCode } from './controller.js';

export const sessionCode = new Lazy<SessionCode>(() => import('./session-code.js'));

/**
 * A controller that fetches the code for opening when that is about to be needed. It checks its
 * arguments first, so that bad input leaves the page as it was.
 */
export function createLazyFullpage(
  target: Element,
  options: FullpageOptions = {},
): FullpageController {
  return createController(sessionCode, target, options);
}

/** For a binding that offers `enterNative()`: a request that waits for code may lose its gesture. */
export const preloadNativeMode = (): Undo =>
  sessionCode.whenLoaded(
    (code) => void (code as typeof import('./session-code.js')).nativeCode.preload(),
  );
