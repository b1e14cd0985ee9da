import { on } from 'svelte/events';
import { OPTION_RULES } from '../core/controller/options.js';
import type { FullpageController, FullpageOptions } from '../core/types.js';
import { Lazy } from '../dom/lazy.js';
import { undoAll, type Undo } from '../dom/undo.js';
import { ofType, type Rule } from '../dom/validate.js';
import { LazyController, sessionCode, type Setup } from '../fullpage/lazy-controller.js';
import { findContexts, type Binding } from './attachable.js';
import { followOpen } from './follow-open.svelte.js';

export const RULES = { ...OPTION_RULES, toolbar: ofType('function') };
const open: Rule = ['a boolean', (value) => typeof (value ?? false) === 'boolean'];

/** Call it from the attachment, whose component has the contexts that a toolbar may need. */
export function createSetup(): Setup {
  const contexts = findContexts();
  const toolbar = new Lazy(() => import('./toolbar.js').then((code) => code.toolbarWith(contexts)));
  return { code: sessionCode, rules: { ...RULES, open }, features: { toolbar } };
}

/**
 * Svelte delegates `onclick` and the like, in a portal as far as the document, where it is too late
 * to learn that one has cancelled the event. It runs them sooner for an event that reaches an `on`
 * above them. The presses are those that stop at an open element.
 */
export const runHandlersEarly = (element: Element): Undo =>
  undoAll(
    ...['click', 'dblclick', 'keydown', 'pointerdown', 'mousedown', 'touchstart'].map((type) =>
      on(element, type, () => {}, { passive: type === 'touchstart' }),
    ),
    // For the element's own `onkeydown`.
    on(element.parentNode ?? element, 'keydown', () => {}),
  );

interface FullpageBinding extends Binding<FullpageOptions & { open?: boolean }> {
  controller: FullpageController;
}

/** A controller that takes all of its options at each update, as Svelte gives them. */
export function bindFullpage(element: Element, setup: Setup): FullpageBinding {
  const controller = new LazyController(element, {}, setup);
  const openOption = followOpen(controller);
  const unset = Object.fromEntries(Object.keys(RULES).map((name) => [name, undefined]));
  return {
    controller,
    destroy: undoAll(controller.destroy, openOption.destroy),
    update(options) {
      controller.update({ ...unset, ...options });
      openOption.update(options?.open);
    },
  };
}
