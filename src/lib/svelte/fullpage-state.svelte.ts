import { untrack, type Snippet } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import type { FullpageOptions } from '../core/types.js';
import { listen, undoAll } from '../dom/undo.js';
import { bindFullpage, createSetup, runHandlersEarly } from './bind-fullpage.js';
import { ControllerState } from './controller-state.svelte.js';

export interface SvelteOptions extends FullpageOptions {
  /** Shown beside the exit button while it is open. */
  toolbar?: Snippet<[FullpageState]>;
}

/** A controller whose state is reactive. Give it an element with `{@attach state.attach}`. */
export class FullpageState extends ControllerState<SvelteOptions> {
  attach: Attachment<Element> = (element) => {
    const { controller, update, destroy } = bindFullpage(element, createSetup());
    this.follow(controller);
    // An effect of its own, so that a changed option does not attach again.
    $effect(() => {
      const options = { ...this.options };
      options.labels &&= { ...options.labels };
      untrack(() => {
        update(options);
        if (this.opensOnAttach) this.open();
      });
    });
    return undoAll(
      // With an outro, an element goes only after the one that replaces it has come.
      () => this.mirror(controller) && this.follow(undefined),
      listen(element, 'fullpagechange', () => this.mirror(controller)),
      destroy,
      runHandlersEarly(element),
    );
  };
}
