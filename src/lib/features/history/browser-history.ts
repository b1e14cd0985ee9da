import { eventPath } from '../../dom/tree.js';
import { listen, undoAll } from '../../dom/undo.js';
import { watchAddress } from '../../dom/watch-address.js';
import type { HistoryAdapter } from '../../core/types.js';
import { EntryWriter, type Router } from './entry-writer.js';
import { FULL_HISTORY, noteHistoryLength } from './leave-entry.js';
import { isHashRoute } from '../../dom/route.js';
import { createAdapter, type DeepLink } from './router-adapter.js';

export type { DeepLink };

/** The last entry that was written or come back to, and the address that it was pushed from. */
const last = { keys: [] as string[], url: '', from: '', place: NaN as string | number };

function noteEntry(): void {
  last.keys = history.state?.fullpage ?? [];
  last.url = location.href;
  last.place = placeInHistory();
}

/** Stays the same through `replaceState()`, and changes with `pushState()`. NaN if that is unknown. */
const placeInHistory = (): string | number =>
  (window as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry?.key ??
  (history.length < FULL_HISTORY ? history.length : NaN);

/** The app's own `replaceState()` wipes the keys, and the entry is still the one to leave. */
const wasReplaced = (): boolean => location.href === last.url && placeInHistory() === last.place;

function currentKeys(): string[] {
  // For a link to `#`, or to the fragment that it is at, Firefox clears the state and sends no event.
  const [address, fragment = ''] = last.url.split('#');
  const wasCleared = !history.state && location.href === `${address}#${fragment}`;
  if (wasCleared) noteHistoryLength();
  return wasCleared ? last.keys : (history.state?.fullpage ?? (wasReplaced() ? last.keys : []));
}

/** The address of a link that is being followed, which tells that from a step back to the same. */
let followed: string | undefined;

/** A link to a part of the page makes an entry with no state, in which all is still open. */
function carryOverToFragment(): void {
  const { href, hash } = location;
  const isToPart = href.includes('#') && !isHashRoute(hash);
  const isNew = !history.state && (href === followed || href !== last.from);
  if (isToPart && isNew && last.keys.length) router.replace({ url: href, keys: last.keys });
  noteEntry();
}

function noteFollowedLink(event: Event): void {
  const link = eventPath(event).find((node) => node.matches('a[href*="#"]'));
  if (!link || !router.keys().length) return;
  followed = (link as HTMLAnchorElement).href;
  setTimeout(() => (followed = undefined));
}

const router: Router = {
  keys: currentKeys,
  push({ url, keys }) {
    last.from = location.href;
    history.pushState({ ...history.state, fullpage: keys }, '', url);
    noteEntry();
  },
  replace({ url, keys }) {
    history.replaceState({ ...history.state, fullpage: keys }, '', url);
    noteEntry();
  },
  onarrive: (listener) => listen(window, 'popstate', listener),
  subscribe: (listener, isLinked) =>
    undoAll(
      listen(window, 'click', (event) => noteFollowedLink(event), true),
      listen(window, 'popstate', () => {
        carryOverToFragment();
        listener();
      }),
      isLinked && watchAddress(listener),
    ),
};

const writer = /* @__PURE__ */ new EntryWriter(router);

/** The History API as it is, for pages whose router does not own `history.state`. */
export function browserHistory(link?: DeepLink): HistoryAdapter {
  return createAdapter(writer, link);
}
