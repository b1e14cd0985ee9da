import type { ActionReturn } from 'svelte/action';
import { on } from 'svelte/events';
import { LAZY_SETUP, LazyController } from '../fullpage/lazy-controller.js';
import type {
  FullpageChange,
  FullpageController,
  FullpageError,
  FullpageOptions,
} from '../core/types.js';
import { undoAll, type Undo } from '../dom/undo.js';
import { expect, isObject, ofType } from '../dom/validate.js';
import { defineAttachment } from './attachable.js';
import { followOpen } from './follow-open.svelte.js';

export interface FullpageParameters extends FullpageOptions {
  /** Opens or closes it whenever the value changes. Follow the user's own closing in `onchange`. */
  open?: boolean;
}

export interface FullpageEvents {
  onfullpagechange?: (event: CustomEvent<FullpageChange>) => void;
  onfullpageerror?: (event: CustomEvent<FullpageError>) => void;
}

// An attachment cannot declare events for its element alone, as an action can.
declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  export interface DOMAttributes<T extends EventTarget> extends FullpageEvents {}
}

/**
 * Svelte delegates `onclick` and its like, in a portal as far as the document, where it is too late
 * to learn that one has taken the event. It runs them sooner for an event that reaches an `on`.
 */
const hearHandlersEarly = (element: Element): Undo[] =>
  ['click', 'dblclick', 'keydown'].map((type) => on(element, type, () => {}));

/** A controller that takes all of its options at each update, as Svelte gives them. */
export function bindFullpage(element: Element): {
  controller: FullpageController;
  destroy: Undo;
  update(parameters?: FullpageParameters): void;
} {
  const controller = new LazyController(element, {}, LAZY_SETUP);
  const openProp = followOpen(controller);
  let defaults: FullpageOptions = {};
  return {
    controller,
    destroy: undoAll(controller.destroy, openProp.stop, ...hearHandlersEarly(element)),
    update(parameters = {}) {
      expect('options', parameters, ['an object', isObject]);
      const { open, ...options } = parameters;
      expect('option "open"', open ?? false, ofType('boolean'));
      controller.update({ ...defaults, ...options });
      defaults = Object.fromEntries(Object.keys(options).map((name) => [name, undefined]));
      openProp.set(open);
    },
  };
}

/** Lets an element grow to fill the window, and go back: `{@attach fullpage(options)}`, or `use:`. */
export const fullpage = /* @__PURE__ */ defineAttachment<
  FullpageParameters,
  ActionReturn<FullpageParameters | undefined, FullpageEvents>
>((element, parameters) => {
  const { update, destroy } = bindFullpage(element);
  try {
    update(parameters);
  } catch (error) {
    destroy();
    throw error;
  }
  return { update, destroy };
});
