import { listen } from '../../dom/undo.js';
import type { HistoryAdapter } from '../types.js';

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
  replace(url: string, keys: string[]): void;
  /** Whether a navigation is under way, which going back would cancel. */
  isBusy?(): boolean;
  subscribe: HistoryAdapter['subscribe'];
}

/** How many milliseconds a step back may take before it is taken to have moved something else. */
const BACK_TIMEOUT = 1500;

/** The history's length when this page last moved in it. Any more is an iframe's doing. */
let knownLength = Infinity;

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
      knownLength = history.length;
    },
    async pop(key) {
      // A handler that closes may go on to navigate, and must get there first.
      await new Promise((resolve) => setTimeout(resolve));
      const keys = router.keys();
      const isOnTop = keys.at(-1) === key;
      if (router.isBusy?.() || (keys.includes(key) && !isOnTop)) return;
      if (isOnTop && history.length <= knownLength && (await goBack())) return;
      // Back would undo an iframe's navigation, or leave the site that a link led to.
      router.replace(
        link ? addressWith(link.param, null) : location.href,
        keys.filter((other) => other !== key),
      );
    },
    subscribe: (listener) =>
      router.subscribe(() => {
        knownLength = history.length;
        listener();
      }),
    refresh() {
      if (link && isLinked(link) && address(link) !== location.href)
        router.replace(address(link), router.keys());
    },
  };
}

/** Resolves to whether it was this page that went back. */
async function goBack(): Promise<boolean> {
  let stop!: () => void;
  return new Promise<boolean>((resolve) => {
    stop = listen(window, 'popstate', () => resolve(true));
    setTimeout(resolve, BACK_TIMEOUT, false);
    history.back();
  }).finally(() => stop());
}

/** The last entry that was pushed or come back to, and the address that it was pushed from. */
let last = { keys: [] as string[], from: '' };

/** A link to a part of the page makes an entry with no state, in which all is still open. */
function carryOverToFragment(): void {
  // Decoded in a way that cannot throw. A hash router's `#/next` names no part.
  const id = new URLSearchParams(`id=${location.hash.slice(1)}`).get('id')!;
  const isToPart = !history.state && location.href !== last.from && document.getElementById(id);
  if (isToPart && last.keys.length) router.replace(location.href, last.keys);
  last.keys = router.keys();
}

const router: Router = {
  keys: () => history.state?.fullpage ?? [],
  push(url, keys) {
    last = { keys, from: location.href };
    history.pushState({ ...history.state, fullpage: keys }, '', url);
  },
  replace(url, keys) {
    last.keys = keys;
    history.replaceState({ ...history.state, fullpage: keys }, '', url);
  },
  subscribe: (listener) =>
    listen(window, 'popstate', () => {
      carryOverToFragment();
      listener();
    }),
};

/** The History API as it is, for pages whose router does not own `history.state`. */
export function browserHistory(link?: DeepLink): HistoryAdapter {
  return createAdapter(router, link);
}
