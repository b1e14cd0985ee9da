import { shared } from '../dom/shared-state.js';
import { UndoMap } from '../dom/undo-map.js';
import { undoAll, type Undo } from '../dom/undo.js';
import { expect, expectOptions, isSelector } from '../dom/validate.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { createFullpage } from './create-fullpage.js';
import { OPTION_RULES } from '../core/controller/options.js';

export interface FullpageAllOptions extends FullpageOptions {
  /** Where to look. @default document */
  root?: Document | ShadowRoot | Element;
}

/**
 * Makes every match of a selector expandable, now and later, until the returned function is
 * called. The `trigger` is `'click'` unless the options say otherwise.
 */
export function fullpageAll(selector: string, options: FullpageAllOptions = {}): Undo {
  return controlMatches(selector, options).stop;
}

export interface Matches {
  update(options: FullpageOptions): void;
  openMatch(): FullpageController | undefined;
  stop: Undo;
}

export function controlMatches(selector: string, options: FullpageAllOptions): Matches {
  expect('the selector', selector, ['a CSS selector', isSelector]);
  expectOptions(options, {
    ...OPTION_RULES,
    root: ['a document, a shadow root or an element', (root: Element) => root.querySelectorAll],
  });
  const { root = document, ...initial } = options;
  const undos = new UndoMap<Element>();
  const controllers = new Set<FullpageController>();
  let current = withTrigger(initial);

  function control(match: Element): Undo | undefined {
    if (shared().targets.has(match)) return;
    const controller = createFullpage(match, current);
    controllers.add(controller);
    return undoAll(controller.destroy, () => controllers.delete(controller));
  }

  function survey(): void {
    // A placeholder has its element's tag and classes, and would match too.
    const isTarget = (match: Element): boolean =>
      !match.matches('html,body,[data-fullpage-placeholder]');
    undos.keepOnly([...root.querySelectorAll(selector)].filter(isTarget), control);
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
            (node) =>
              node.nodeType === 1 && [...controllers].some(({ element }) => node.contains(element)),
          ),
    );
    if (isRelevant) survey();
  });
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['class'] });
  survey();
  return {
    update(next) {
      expectOptions(next, OPTION_RULES);
      current = withTrigger(next);
      for (const controller of controllers) controller.update(current);
    },
    openMatch: () => [...controllers].find(({ isOpen }) => isOpen),
    stop: undoAll(undos.clear, () => observer.disconnect()),
  };
}

const withTrigger = (options: FullpageOptions): FullpageOptions => ({
  ...options,
  trigger: options.trigger ?? 'click',
});
