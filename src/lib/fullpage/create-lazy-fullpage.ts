import { Lazy } from '../dom/lazy.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { Controller } from '../core/controller/controller.js';
import { shared } from '../dom/shared-state.js';
import { isElement } from '../dom/tree.js';
import { expect, expectOptions } from '../dom/validate.js';
import { OPTION_RULES, wantsCodeAtOnce } from '../core/controller/options.js';
import { syncTriggers } from '../core/controller/triggers.js';

const sessionCode = /* @__PURE__ */ new Lazy(async () =>
  (await import('./session-code.js')).createSessionCode(),
);

const checkOptions = (options: unknown): void => expectOptions(options, OPTION_RULES);

/**
 * A controller that fetches the code for opening when that is about to be needed. It checks its
 * arguments first, so that bad input leaves the page as it was.
 */
export function createLazyFullpage(
  target: Element,
  options: FullpageOptions = {},
  code = sessionCode,
): FullpageController {
  const isInBody = (): boolean => isElement(target) && !target.matches('html,body');
  const isFree = (): boolean => !shared().targets.has(target);
  expect('the target', target, ['an element inside <body>', isInBody]);
  expect('the target', target, ['an element that has no controller yet', isFree]);
  checkOptions(options);
  const parts = { code, checkOptions, syncTriggers, wantsCodeAtOnce };
  return new Controller(target as HTMLElement, options, parts);
}
