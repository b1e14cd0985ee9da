import { pushState, replaceState } from '$app/navigation';
import { navigating, page } from '$app/state';
import { createAdapter, type DeepLink, type Router } from '../core/history/browser-history.js';
import type { HistoryAdapter } from '../core/types.js';

const state = (): App.PageState & { fullpage?: string[] } => page.state;

// The router owns `history.state`, so everything goes through shallow routing. The addresses are
// the current one with another query, and need no resolving.
/* eslint-disable svelte/no-navigation-without-resolve */
const router: Router = {
  keys: () => state().fullpage ?? [],
  push: (url, fullpage) => pushState(url, { ...state(), fullpage } as App.PageState),
  replace: (url, fullpage) => replaceState(url, { ...state(), fullpage } as App.PageState),
  isBusy: () => !!navigating.to,
  subscribe: (listener) =>
    $effect.root(() => {
      $effect(() => {
        void [page.state, page.url, navigating.to];
        listener();
      });
    }),
};

/**
 * Lets Back close an element under SvelteKit: `history: kitHistory`. Call it to put the open state
 * in the address as well: `history: kitHistory({ param: 'card', value: 'revenue' })`.
 */
export const kitHistory: HistoryAdapter & ((link?: DeepLink) => HistoryAdapter) = Object.assign(
  (link?: DeepLink) => createAdapter(router, link),
  createAdapter(router),
);
