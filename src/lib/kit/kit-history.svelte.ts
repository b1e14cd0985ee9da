import { pushState, replaceState } from '$app/navigation';
import { navigating, page } from '$app/state';
import { untrack } from 'svelte';
import { EntryWriter, type Router } from '../features/history/entry-writer.js';
import { createAdapter, type DeepLink } from '../features/history/router-adapter.js';
import type { HistoryAdapter } from '../core/types.js';
import { undoAll, type Undo } from '../dom/undo.js';
import { EntryKeeper } from './entry-keeper.js';

const state = (): App.PageState & { fullpage?: string[] } => page.state;

/** Calls `listener` now, and whenever something that `read` reads has changed. */
const watch = (read: () => unknown, listener: () => void): Undo =>
  $effect.root(() => {
    $effect(() => {
      read();
      untrack(listener);
    });
  });

/** Whether a navigation was under way when the page was last looked at. */
let wasNavigating = false;

// The router owns `history.state`, so everything goes through shallow routing. The addresses are
// the current one with another query, and need no resolving.
/* eslint-disable svelte/no-navigation-without-resolve */
const router: Router = {
  keys: () => state().fullpage ?? [],
  push: ({ url, keys }) => pushState(url, { ...state(), fullpage: keys } as App.PageState),
  replace: ({ url, keys }) => replaceState(url, { ...state(), fullpage: keys } as App.PageState),
  isBusy: () => !!navigating.to || keeper.isSkipping,
  onarrive(listener) {
    const before = state();
    return watch(state, () => state() !== before && listener());
  },
  subscribe: (listener) =>
    undoAll(
      keeper.start(),
      watch(
        () => [page.state, page.url, navigating.to],
        () => {
          const isNavigation = wasNavigating || navigating.to;
          // SvelteKit 3 also routes shallowly by `goto`, and then says so.
          keeper.update(page.state, !isNavigation || !!(page as { shallow?: object }).shallow);
          wasNavigating = !!navigating.to;
          listener();
        },
      ),
    ),
};

const writer = new EntryWriter(router);
const keeper = new EntryKeeper(writer);

/**
 * Lets Back close an element under SvelteKit: `history: kitHistory`. Call it to put the open state
 * in the address as well: `history: kitHistory({ param: 'card', value: 'revenue' })`.
 */
export const kitHistory: HistoryAdapter & ((link?: DeepLink) => HistoryAdapter) = Object.assign(
  (link?: DeepLink) => createAdapter(writer, link),
  createAdapter(writer),
);
