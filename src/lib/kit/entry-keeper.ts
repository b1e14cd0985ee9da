import type { Entry, EntryWriter } from '../features/history/entry-writer.js';
import { noteHistoryLength } from '../features/history/leave-entry.js';
import { deepLinkParams, routeOf } from '../dom/route.js';
import { withParam } from '../features/history/router-adapter.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';

interface Snapshot extends Entry {
  pageState: object;
  /** Tells entries apart: SvelteKit numbers them in `history.state`. */
  id: string;
}

/** `address`, with those deep links of `source` that it has no value of its own for. */
function withLinksOf(source: string, address: string): string {
  let url = address;
  for (const param of deepLinkParams) {
    if (!new URL(url).searchParams.has(param))
      url = withParam(url, param, new URL(source).searchParams.get(param));
  }
  return url;
}

/**
 * SvelteKit starts `page.state` afresh when it reloads data or submits a form, and leaves it out
 * of a fragment's entry; the app's own shallow routing replaces it whole. None of these is meant to
 * close anything, so this writes our part back.
 */
export class EntryKeeper {
  /** Whether it is going back over an entry that a form has left behind. */
  isSkipping = false;
  #writer: EntryWriter;
  #last?: Snapshot;
  #hasSubmitted = false;
  #isAtNewFragment = false;
  /** The entry that Back or Forward last led to. */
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
        this.#isAtNewFragment = !state;
        this.#steppedTo = JSON.stringify(state);
      }),
      // In a task of its own: SvelteKit numbers the new entry in its listener, which may come later.
      listen(window, 'hashchange', () => setTimeout(() => this.#carryOverToFragment())),
    );
  }

  /** To be called whenever `page.state` may have changed. `isShallow`: no navigation has done it. */
  update(pageState: object, isShallow: boolean): void {
    const before = this.#last;
    if (before?.pageState === pageState) return;
    const now = { ...this.#writer.current, pageState, id: JSON.stringify(history.state) };
    this.#last = now;
    this.isSkipping = this.#superseded.delete(now.id);
    if (this.isSkipping) return history.back();
    if (!before || 'fullpage' in pageState) return;

    // SvelteKit's listener may hear of a step through the history before ours does.
    const isStep = window.event?.type === 'popstate' || now.id === this.#steppedTo;
    const isByForm = this.#hasSubmitted && !isStep;
    const isSamePath = new URL(before.url).pathname === location.pathname;
    const isByApp = isShallow && !isStep && before.keys.length > 0;
    if (isByForm && isSamePath && !isShallow) this.#supersede(before, now);
    if (before.id === now.id || isByApp || (isByForm && isSamePath)) this.#restore(before, now);
  }

  #supersede(before: Snapshot, now: Snapshot): void {
    if (before.id === now.id) return;
    this.#hasSubmitted = false;
    if (!before.keys.length || routeOf(before.url) !== routeOf(now.url)) return;
    this.#superseded.add(before.id);
    noteHistoryLength();
  }

  #restore(before: Snapshot, now: Snapshot): void {
    const url = withLinksOf(before.url, now.url);
    if (!before.keys.length && url === now.url) return;
    const entry = { url, keys: before.keys };
    this.#last = { ...now, ...entry };
    this.#writer.replace(entry);
  }

  #carryOverToFragment(): void {
    const entry = this.#writer.current;
    if (this.#isAtNewFragment && entry.keys.length) this.#writer.replace(entry);
    this.#isAtNewFragment = false;
  }
}
