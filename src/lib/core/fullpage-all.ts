import { createFullpage } from './create-fullpage.js';
import { Loans } from './loans.js';
import { OPTION_RULES } from './options.js';
import { shared } from './shared.js';
import type { FullpageOptions } from './types.js';
import { undoAll, type Undo } from './undo.js';
import { expect, expectOptions, isSelector } from './validate.js';

export interface FullpageAllOptions extends FullpageOptions {
  /** Where to look. @default document */
  root?: Document | ShadowRoot | Element;
}

/**
 * Makes every match of a selector expandable, now and later, until the returned function is
 * called. The `trigger` is `'click'` unless the options say otherwise.
 */
export function fullpageAll(selector: string, options: FullpageAllOptions = {}): Undo {
  expect('the selector', selector, ['a CSS selector', isSelector]);
  expectOptions(options, {
    ...OPTION_RULES,
    root: ['a document, a shadow root or an element', (root: Element) => root.querySelectorAll],
  });
  const { root = document, trigger = 'click', ...rest } = options;
  const controllers = new Loans<Element>();

  function survey(): void {
    // A placeholder has its element's tag and classes, and would match too.
    const matches = [...root.querySelectorAll(selector)].filter(
      (match) => !match.matches('html,body,[data-fullpage-placeholder]'),
    );
    controllers.keepOnly(matches, (match) =>
      shared().targets.has(match) ? undefined : createFullpage(match, { ...rest, trigger }).destroy,
    );
  }

  const observer = new MutationObserver((records) => {
    const concerns = (node: Node): unknown =>
      (node as Element).matches?.(selector) || (node as Element).querySelector?.(selector);
    // Most changes on a busy dashboard are inside its plots, and call for no new search.
    const isRelevant = records.some(({ type, addedNodes, removedNodes, target }) =>
      type === 'attributes'
        ? concerns(target) || shared().targets.has(target)
        : [...addedNodes].some(concerns) ||
          [...removedNodes].some(
            (node) => node.nodeType === 1 && controllers.some((match) => node.contains(match)),
          ),
    );
    if (isRelevant) survey();
  });
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['class'] });
  survey();
  return undoAll(controllers.returnAll, () => observer.disconnect());
}
