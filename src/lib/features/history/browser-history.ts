import type { HistoryAdapter } from '../../core/types.js';
import { isHashRoute } from '../../dom/route.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll } from '../../dom/undo.js';
import { EntryWriter, type Router } from './entry-writer.js';
import { lastPush, noteHistoryLength, storedKeys } from './leave-entry.js';
import { createAdapter, type DeepLink } from './router-adapter.js';
import { watchUrl } from './watch-url.js';

export type { DeepLink };

/** The last entry that was written or returned to. */
let last = { keys: [] as string[], url: '', push: NaN as string | number };
/** The URL that our last entry was pushed from. */
let pushedFrom = '';
/** The URL of a link that is being followed, which tells that from going back to the same URL. */
let followed: string | undefined;

function noteEntry(): void {
  last = { keys: storedKeys(), url: location.href, push: lastPush() };
}

function currentKeys(): string[] {
  // For a link to `#`, or to the current fragment, Firefox clears the state and sends no event.
  const [base, fragment = ''] = last.url.split('#');
  const wasCleared = !history.state && location.href === `${base}#${fragment}`;
  if (wasCleared) noteHistoryLength();
  // The app's own `replaceState()` wipes the keys, and the entry is still the one to leave.
  const wasReplaced = location.href === last.url && lastPush() === last.push;
  return history.state?.fullpage ?? (wasCleared || wasReplaced ? last.keys : []);
}

/** A fragment link makes an entry with no state, in which everything is still open. */
function carryOverToFragment(): void {
  const { href, hash } = location;
  const isFragment = href.includes('#') && !isHashRoute(hash);
  const isNew = !history.state && (href === followed || href !== pushedFrom);
  if (isFragment && isNew && last.keys.length) router.replace({ url: href, keys: last.keys });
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
    pushedFrom = location.href;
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
      isLinked && watchUrl(listener),
    ),
};

const writer = /* @__PURE__ */ new EntryWriter(router);

/** The History API as it is, for pages whose router does not own `history.state`. */
export function browserHistory(link?: DeepLink): HistoryAdapter {
  return createAdapter(writer, link);
}
