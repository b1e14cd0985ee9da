import type { HistoryAdapter } from './types.js';
import { listen } from './undo.js';

/** A query parameter that stands for "this is open", so that the address can be shared. */
export interface DeepLink {
  param: string;
  /** @default any value; an empty one is written */
  value?: string;
}

/** The little that differs between one router and another. */
export interface Router {
  /** The keys of the open layers, as the current entry has them. */
  keys(): string[];
  push(url: string, keys: string[]): void;
  replace(url: string): void;
  /** Whether a navigation is under way, which going back would cancel. */
  isBusy?(): boolean;
  subscribe: HistoryAdapter['subscribe'];
}

/** The current address with a query parameter set, or removed. */
export function addressWith(param: string, value: string | null): string {
  const url = new URL(location.href);
  if (value === null) url.searchParams.delete(param);
  else url.searchParams.set(param, value);
  return url.href;
}

export function createAdapter(router: Router, link?: DeepLink): HistoryAdapter {
  const isLinked = ({ param, value }: DeepLink): boolean => {
    const found = new URLSearchParams(location.search).get(param);
    return found !== null && found === (value ?? found);
  };
  return {
    has: (key) => (link ? isLinked(link) : router.keys().includes(key)),
    push(key) {
      router.push(link ? addressWith(link.param, link.value ?? '') : location.href, [
        ...router.keys(),
        key,
      ]);
    },
    async pop(key) {
      if (router.isBusy?.()) return;
      const keys = router.keys();
      if (keys.at(-1) === key) await goBack();
      // The visitor arrived by the link, so Back would leave the site.
      else if (link && !keys.includes(key)) router.replace(addressWith(link.param, null));
    },
    subscribe: router.subscribe,
  };
}

function goBack(): Promise<unknown> {
  return new Promise((resolve) => {
    addEventListener('popstate', resolve, { once: true });
    history.back();
  });
}

/** The History API as it is, for pages whose router does not own `history.state`. */
export function browserHistory(link?: DeepLink): HistoryAdapter {
  return createAdapter(
    {
      keys: () => history.state?.fullpage ?? [],
      push: (url, fullpage) => history.pushState({ ...history.state, fullpage }, '', url),
      replace: (url) => history.replaceState(history.state, '', url),
      subscribe: (listener) => listen(window, 'popstate', listener),
    },
    link,
  );
}
