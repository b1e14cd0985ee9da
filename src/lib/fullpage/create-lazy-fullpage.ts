import { Lazy } from '../dom/lazy.js';
import type { Undo } from '../dom/undo.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { Controller } from '../core/controller/controller.js';
import { shared } from '../dom/shared-state.js';
import { isElement } from '../dom/tree.js';
import { expect, expectOptions } from '../dom/validate.js';
import { OPTION_RULES, wantsCodeAtOnce } from '../core/controller/options.js';
import { syncTriggers } from '../core/controller/triggers.js';

// Naming the export spares a bundler the helper that makes an object of the whole module.
export const sessionCode = new Lazy(() => import('./session-code.js').then(({ code }) => code));

const checkOptions = (options: unknown): void => expectOptions(options, OPTION_RULES);

/**
 * A controller that fetches the code for opening when that is about to be needed. It checks its
 * arguments first, so that bad input leaves the page as it was.
 */
export function createLazyFullpage(
  target: Element,
  options: FullpageOptions = {},
): FullpageController {
  const isInBody = (): boolean => isElement(target) && !target.matches('html,body');
  const isFree = (): boolean => !shared().targets.has(target);
  expect('the target', target, ['an element inside <body>', isInBody]);
  expect('the target', target, ['an element that has no controller yet', isFree]);
  checkOptions(options);
  const parts = { code: sessionCode, checkOptions, syncTriggers, wantsCodeAtOnce };
  return new Controller(target as HTMLElement, options, parts);
}

/** For a binding that offers `enterNative()`: a request that waits for code may lose its gesture. */
export const preloadNativeMode = (): Undo =>
  sessionCode.whenLoaded(({ nativeCode }) => void nativeCode.preload());
