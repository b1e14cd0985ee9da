import { pushState, replaceState } from '$app/navigation';
import { navigating, page } from '$app/state';
import { untrack } from 'svelte';
import { EntryWriter, type Router } from '../features/history/entry-writer.js';
import { storedKeys } from '../features/history/leave-entry.js';
import { createAdapter, type DeepLink } from '../features/history/router-adapter.js';
import type { HistoryAdapter } from '../core/types.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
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

/** Whether a navigation was in progress at the last update. */
let wasNavigating = false;

/** Outside any route, as on a 404 page, SvelteKit 3 refuses shallow routing. */
const hasRoute = (): boolean => page.route.id !== null;

// The URLs are the current one with another query, and need no resolving.
/* eslint-disable svelte/no-navigation-without-resolve */
const router: Router = {
  // `page.state` is empty after a reload.
  keys: () => state().fullpage ?? storedKeys(),
  async push(entry) {
    if (!hasRoute()) return keeper.write(entry, 'pushState');
    await pushState(entry.url, { ...state(), fullpage: entry.keys } as App.PageState);
    keeper.write(entry);
  },
  async replace(entry) {
    const isInPageState = JSON.stringify(state().fullpage) === JSON.stringify(entry.keys);
    if (hasRoute() && !(isInPageState && history.state?.fullpage))
      await replaceState(entry.url, { ...state(), fullpage: entry.keys } as App.PageState);
    keeper.write(entry);
  },
  isBusy: () => !!navigating.to || keeper.isSkipping,
  onarrive(listener) {
    if (!hasRoute()) return listen(window, 'popstate', listener);
    const before = state();
    return watch(state, () => state() !== before && listener());
  },
  subscribe: (listener) =>
    undoAll(
      keeper.start(),
      listen(window, 'popstate', () => hasRoute() || listener()),
      watch(
        () => [page.state, page.url, navigating.to],
        () => {
          const isNavigation = wasNavigating || navigating.to;
          // SvelteKit 3 also routes shallowly by `goto`, and then says so.
          const isShallow = !isNavigation || !!(page as { shallow?: object }).shallow;
          keeper.update(page.state, page.url.href, isShallow);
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
 * in the URL as well: `history: kitHistory({ param: 'card', value: 'revenue' })`.
 */
export const kitHistory: HistoryAdapter & ((link?: DeepLink) => HistoryAdapter) = Object.assign(
  (link?: DeepLink) => createAdapter(writer, link),
  createAdapter(writer),
);
