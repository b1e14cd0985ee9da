import type { HistoryAdapter } from '../../core/types.js';
import { deepLinkParams } from '../../dom/route.js';
import { undoAll } from '../../dom/undo.js';
import type { EntryWriter } from './entry-writer.js';
import {
  canGoBack,
  goBack,
  noteHistoryLength,
  skipStaleEntry,
  watchHistoryLength,
} from './leave-entry.js';

/** Sets or removes one query parameter. `URLSearchParams` would also respell all the others. */
export function withParam(href: string, param: string, value: string | null): string {
  const url = new URL(href);
  if (url.searchParams.get(param) === value) return href;
  const pairs = url.search ? url.search.slice(1).split('&') : [];
  const isParam = (pair: string): boolean => new URLSearchParams(pair).has(param);
  const place = pairs.some(isParam) ? pairs.findIndex(isParam) : pairs.length;
  const next = pairs.filter((pair) => !isParam(pair));
  if (value !== null) next.splice(place, 0, `${new URLSearchParams({ [param]: value })}`);
  url.search = next.length ? `?${next.join('&')}` : '';
  return url.href;
}

/** A query parameter that stands for "this is open", so that the URL can be shared. */
export interface DeepLink {
  param: string;
  /** With a function, or nothing, any value in the URL means "open". */
  value?: string | (() => string);
}

interface RouterAdapter extends HistoryAdapter {
  writer: EntryWriter;
  link?: DeepLink;
}

/** Each `param=value` that some element answers to. */
const knownLinks = new Set<string>();

/** Case and outer spaces do not count, unless the value is exactly another element's. */
function hasLink(url: string, { param, value }: DeepLink): boolean {
  const found = new URL(url).searchParams.get(param);
  if (found === null || typeof value !== 'string') return found !== null;
  if (knownLinks.has(`${param}=${found}`)) return found === value;
  return found.trim().toLowerCase() === value.toLowerCase();
}

function withLink(url: string, link?: DeepLink): string {
  if (!link) return url;
  const { param, value = '' } = link;
  return withParam(url, param, typeof value === 'string' ? value : value());
}

const withoutLink = (url: string, link?: DeepLink): string =>
  link ? withParam(url, link.param, null) : url;

/** Records an open element in a router's entries: by its key, or by a deep link if there is one. */
export function createAdapter(writer: EntryWriter, link?: DeepLink): HistoryAdapter {
  const { router } = writer;
  if (typeof link?.value === 'string') knownLinks.add(`${link.param}=${link.value}`);

  function refresh(): void {
    const { url, keys } = writer.current;
    if (link && hasLink(url, link) && withLink(url, link) !== url)
      writer.replace({ url: withLink(url, link), keys });
  }

  async function leave(key: string, element?: Element): Promise<void> {
    // A handler that closes may go on to navigate, and must get there first.
    await new Promise((resolve) => setTimeout(resolve));
    const mustWait = (): boolean => !!router.isBusy?.() || !adapter.has(key);
    const isOnTop = writer.current.keys.at(-1) === key;
    if (mustWait() || (writer.current.keys.includes(key) && !isOnTop)) return;
    if (isOnTop && canGoBack(element)) {
      await writer.flush();
      if ((await goBack(router)) || mustWait()) return;
    }
    // Back would undo an iframe's navigation, reload the route, or leave the site after a deep link.
    const { url, keys } = writer.current;
    writer.replace({ url: withoutLink(url, link), keys: keys.filter((other) => other !== key) });
  }

  const adapter: RouterAdapter = {
    writer,
    link,
    refresh,
    has: (key) => (link ? hasLink(writer.current.url, link) : writer.current.keys.includes(key)),
    async push(key) {
      const { url, keys } = writer.current;
      await writer.flush();
      await router.push({ url: withLink(url, link), keys: [...keys, key] });
      noteHistoryLength();
      // The link's value may have changed while a router took its time.
      refresh();
    },
    async pop(key, element) {
      await leave(key, element);
      skipStaleEntry(writer.current.url);
    },
    subscribe(listener) {
      if (link) deepLinkParams.add(link.param);
      skipStaleEntry();
      return undoAll(watchHistoryLength(), router.subscribe(listener, !!link));
    },
  };
  return adapter;
}

/**
 * Rewrites the current entry so that `to` finds in it what `from` did. Gives false if they are not
 * both the library's own adapters for one router.
 */
export function moveEntry(from: HistoryAdapter, to: HistoryAdapter, key: string): boolean {
  const [source, target] = [from, to] as Partial<RouterAdapter>[];
  const { writer } = source;
  if (!writer || writer !== target.writer) return false;
  const { url, keys } = writer.current;
  // An entry that the visitor arrived at has no key, and must get none: Back would leave the site.
  if (!target.link && !keys.includes(key)) return false;
  const isSameParam = source.link?.param === target.link?.param;
  const next = withLink(isSameParam ? url : withoutLink(url, source.link), target.link);
  if (next !== url) writer.replace({ url: next, keys });
  return true;
}
