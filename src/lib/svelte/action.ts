import type { ActionReturn } from 'svelte/action';
import { emitError } from '../core/controller/events.js';
import type { FullpageChange, FullpageError } from '../core/types.js';
import { Lazy } from '../dom/lazy.js';
import { UndoMap } from '../dom/undo-map.js';
import { undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, isSelector, type Rule } from '../dom/validate.js';
import { LazyController } from '../fullpage/lazy-controller.js';
import { defineAttachment, type Binding } from './attachable.js';
import { bindFullpage, createSetup, runHandlersEarly, RULES } from './bind-fullpage.js';
import type { SvelteOptions } from './fullpage-state.svelte.js';

export interface FullpageParameters extends SvelteOptions {
  /** Opens or closes it whenever the value changes. Follow the user's own closing in `onchange`. */
  open?: boolean;
  /** Makes the element a container, and each match in it a target with a button, now and later. */
  selector?: string;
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

const matchesCode = /* @__PURE__ */ new Lazy(() => import('../fullpage/matches.js'));
const selectorRule: Rule = ['a CSS selector', isSelector];

/** Lets an element grow to fill the window, and go back: `{@attach fullpage(options)}`, or `use:`. */
export const fullpage = /* @__PURE__ */ defineAttachment<
  FullpageParameters,
  ActionReturn<FullpageParameters | undefined, FullpageEvents>
>((element, parameters) => {
  const undos = new UndoMap();
  const setup = createSetup();
  let binding: Pick<Binding<SvelteOptions>, 'update'> | undefined;
  let current: SvelteOptions;

  const bindMatches = (selector: string): Undo =>
    matchesCode.use(
      (code) =>
        (binding = code.controlMatches(element, selector, current, setup, LazyController)).stop,
      (cause) => emitError(element, current, { reason: 'load-failed', cause }),
    );

  function update(parameters: FullpageParameters = {}): void {
    const rules = parameters?.selector ? RULES : setup.rules;
    expectOptions(parameters, { ...rules, selector: selectorRule });
    const { selector, ...options } = parameters;
    current = options;
    if (selector) options.expandButton ??= true;
    undos.keep('binding', selector ?? true, () => {
      binding = undefined;
      return selector ? bindMatches(selector) : (binding = bindFullpage(element, setup)).destroy;
    });
    binding?.update(options);
  }

  update(parameters);
  return { update, destroy: undoAll(undos.clear, runHandlersEarly(element)) };
});
