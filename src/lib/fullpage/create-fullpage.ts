import { OPTION_RULES } from '../core/controller/options.js';
import * as fill from '../core/fill/fill.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { loaded } from '../dom/lazy.js';
import type { Undo } from '../dom/undo.js';
import { expect, expectOptions, isSelector } from '../dom/validate.js';
import * as inset from '../features/inset/inset.js';
import { LazyController, type Setup } from './lazy-controller.js';
import { controlMatches, type Matches } from './matches.js';
import { createSessionCode } from './session-code.js';
import { followStream } from './stream.js';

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

export interface FullpageAllOptions extends FullpageOptions {
  /** Where to look. @default document */
  root?: Document | ShadowRoot | Element;
}

/**
 * Makes every match of a selector expandable, now and later, until the returned function is
 * called. Without an `expandButton`, the `trigger` is `'click'` unless the options say otherwise.
 */
export function fullpageAll(selector: string, options: FullpageAllOptions = {}): Undo {
  return controlAll(selector, options).stop;
}

export function controlAll(selector: string, options: FullpageAllOptions): Matches {
  expect('the selector', selector, ['a CSS selector', isSelector]);
  expectOptions(options, {
    ...OPTION_RULES,
    root: ['a document, a shadow root or an element', (root: Element) => root.querySelectorAll],
  });
  const { root = document, ...initial } = options;
  const matches = controlMatches(
    root,
    selector,
    withTrigger(initial),
    eagerSetup(),
    LazyController,
    followStream,
  );
  return {
    ...matches,
    update(next) {
      expectOptions(next, OPTION_RULES);
      matches.update(withTrigger(next));
    },
  };
}

const withTrigger = (options: FullpageOptions): FullpageOptions => ({
  ...options,
  trigger: options.trigger ?? (options.expandButton ? 'none' : 'click'),
});
