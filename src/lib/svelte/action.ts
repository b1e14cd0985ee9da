import type { ActionReturn } from 'svelte/action';
import { emitError } from '../core/controller/events.js';
import type { FullpageChange, FullpageError } from '../core/types.js';
import { Lazy } from '../dom/lazy.js';
import { UndoMap } from '../dom/undo-map.js';
import { undoAll } from '../dom/undo.js';
import { expect, expectOptions, isObject, isSelector } from '../dom/validate.js';
import { LazyController } from '../fullpage/lazy-controller.js';
import type { Matches } from '../fullpage/matches.js';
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

function bindMatches(root: Element, selector: string): Binding<SvelteOptions> {
  const setup = createSetup();
  const undos = new UndoMap();
  let matches: Matches | undefined;
  let current: SvelteOptions;
  return {
    destroy: undoAll(undos.clear, runHandlersEarly(root)),
    update(options = {}) {
      expectOptions(options, RULES);
      current = { ...options, expandButton: options.expandButton ?? true };
      matches?.update(current);
      undos.keep('matches', true, () =>
        matchesCode.use(
          ({ controlMatches }) =>
            (matches = controlMatches(root, selector, current, setup, LazyController)).stop,
          (cause) => emitError(root, current, { reason: 'load-failed', cause }),
        ),
      );
    },
  };
}

/** Lets an element grow to fill the window, and go back: `{@attach fullpage(options)}`, or `use:`. */
export const fullpage = /* @__PURE__ */ defineAttachment<
  FullpageParameters,
  ActionReturn<FullpageParameters | undefined, FullpageEvents>
>((element, parameters) => {
  const undos = new UndoMap();
  let binding: Binding<FullpageParameters>;

  function update(parameters: FullpageParameters = {}): void {
    expect('options', parameters, ['an object', isObject]);
    const { selector, ...options } = parameters;
    if (selector !== undefined)
      expect('option "selector"', selector, ['a CSS selector', isSelector]);
    undos.keep('binding', selector ?? true, () => {
      binding = selector ? bindMatches(element, selector) : bindFullpage(element);
      return binding.destroy;
    });
    binding.update(options);
  }

  try {
    update(parameters);
  } catch (error) {
    undos.clear();
    throw error;
  }
  return { update, destroy: undos.clear };
});
