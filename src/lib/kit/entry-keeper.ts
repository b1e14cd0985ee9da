import type { Entry, EntryWriter } from '../features/history/entry-writer.js';
import { noteHistoryLength } from '../features/history/leave-entry.js';
import { deepLinkParams, routeOf } from '../dom/route.js';
import { withParam } from '../features/history/router-adapter.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';

const KIT_3_METADATA = 'sveltekit:metadata';

interface Snapshot extends Entry {
  pageState: object;
  pageUrl: string;
  /** Tells entries apart: SvelteKit numbers them in `history.state`. */
  id: string;
}

/** `url`, with the deep links of `source` wherever its own are the same as those of `unset`. */
function withLinksOf(source: string, url: string, unset = url.split('?')[0]): string {
  for (const param of deepLinkParams) {
    const valueIn = (href: string): string | null => new URL(href).searchParams.get(param);
    if (valueIn(url) === valueIn(unset)) url = withParam(url, param, valueIn(source));
  }
  return url;
}

/**
 * SvelteKit resets `page.state` when it reloads data or submits a form, and leaves it out of a
 * fragment's entry; the app's own shallow routing replaces it whole. None of these is meant to
 * close anything, so this writes our keys back.
 */
export class EntryKeeper {
  /** Whether it is going back over an entry that a form has left behind. */
  isSkipping = false;
  #writer: EntryWriter;
  #last?: Snapshot;
  #hasSubmitted = false;
  /** The entry that Back, Forward or a fragment link last led to. */
  #steppedTo?: string;
  /** Entries that a form has followed with another for the same page. Back should not stop there. */
  #superseded = new Set<string>();

  constructor(writer: EntryWriter) {
    this.#writer = writer;
  }

  start(): Undo {
    return undoAll(
      listen(window, 'submit', () => (this.#hasSubmitted = true), true),
      listen(window, 'click', () => (this.#hasSubmitted = false), true),
      listen(window, 'popstate', ({ state }: PopStateEvent) => {
        this.#hasSubmitted = false;
        this.#steppedTo = JSON.stringify(state);
      }),
      // In a task of its own: SvelteKit numbers the new entry in its listener, which may come later.
      listen(window, 'hashchange', () => setTimeout(() => this.#carryOverToFragment())),
    );
  }

  /** Writes an entry past the router, so that no hook runs and the keys outlast a reload. */
  write({ url, keys }: Entry, method: 'pushState' | 'replaceState' = 'replaceState'): void {
    const state = { ...history.state, fullpage: keys };
    // SvelteKit 3 takes Back to an entry for a navigation if its `pageUrl` is another URL.
    const { pageUrl, ...metadata } = state[KIT_3_METADATA] ?? {};
    if (pageUrl && routeOf(pageUrl) === routeOf(url)) state[KIT_3_METADATA] = metadata;
    // In development SvelteKit wraps the methods of `history`, to warn of their use.
    History.prototype[method].call(history, state, '', url);
    this.#last &&= { ...this.#last, url, keys, id: JSON.stringify(history.state) };
  }

  /** Call it whenever `page.state` may have changed. `isShallow`: no navigation changed it. */
  update(pageState: object, pageUrl: string, isShallow: boolean): void {
    const before = this.#last;
    const hasKeys = 'fullpage' in pageState;
    // SvelteKit 2 keeps the very object that `goto()` was given.
    if (before?.pageState === pageState && !(hasKeys && before.pageUrl !== pageUrl)) return;
    const now = { ...this.#writer.current, pageState, pageUrl, id: JSON.stringify(history.state) };
    this.#last = now;
    this.isSkipping = this.#superseded.delete(now.id);
    if (this.isSkipping) return history.back();
    if (!before) return;

    // SvelteKit's `popstate` listener may run before ours.
    const isStep = window.event?.type === 'popstate' || now.id === this.#steppedTo;
    const isSamePath = new URL(before.url).pathname === location.pathname;
    if (hasKeys) {
      // `goto(url, { state: page.state })`. Its URL comes from `page.url`, whose deep links are stale.
      if (!isStep && !isShallow && isSamePath)
        this.write({ url: withLinksOf(before.url, now.url, before.pageUrl), keys: now.keys });
      return;
    }
    const isByForm = this.#hasSubmitted && !isStep && isSamePath;
    const isByApp = isShallow && !isStep && before.keys.length > 0;
    if (isByForm && !isShallow && before.id !== now.id) {
      this.#hasSubmitted = false;
      if (before.keys.length && routeOf(before.url) === routeOf(now.url)) {
        this.#superseded.add(before.id);
        noteHistoryLength();
      }
    }
    if (before.id !== now.id && !isByApp && !isByForm) return;
    const entry = { url: withLinksOf(before.url, now.url), keys: before.keys };
    if (!entry.keys.length && entry.url === now.url) return;
    this.#last = { ...now, ...entry };
    this.#writer.replace(entry);
  }

  /** A new fragment's entry is the only one that has no state on arrival. */
  #carryOverToFragment(): void {
    if (this.#steppedTo !== 'null') return;
    this.#steppedTo = undefined;
    if (this.#writer.current.keys.length) this.#writer.replace(this.#writer.current);
  }
}
