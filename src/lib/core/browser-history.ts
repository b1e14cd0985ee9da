import type { HistoryAdapter } from './types.js';
import { listen } from './undo.js';

/** A query parameter that stands for "this is open", so that the address can be shared. */
export interface DeepLink {
  param: string;
  /** With a function, or nothing, any value in the address means "open". */
  value?: string | (() => string);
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
function addressWith(param: string, value: string | null): string {
  const url = new URL(location.href);
  if (value === null) url.searchParams.delete(param);
  else url.searchParams.set(param, value);
  return url.href;
}

export function createAdapter(router: Router, link?: DeepLink): HistoryAdapter {
  const isLinked = ({ param, value }: DeepLink): boolean => {
    const found = new URLSearchParams(location.search).get(param);
    return found !== null && (typeof value !== 'string' || found === value);
  };
  const address = ({ param, value = '' }: DeepLink): string =>
    addressWith(param, typeof value === 'string' ? value : value());
  return {
    has: (key) => (link ? isLinked(link) : router.keys().includes(key)),
    push(key) {
      router.push(link ? address(link) : location.href, [...router.keys(), key]);
    },
    async pop(key) {
      if (router.isBusy?.()) return;
      const keys = router.keys();
      if (keys.at(-1) === key) await goBack();
      // The visitor arrived by the link, so Back would leave the site.
      else if (link && !keys.includes(key)) router.replace(addressWith(link.param, null));
    },
    subscribe: router.subscribe,
    refresh() {
      if (link && isLinked(link) && address(link) !== location.href) router.replace(address(link));
    },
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
