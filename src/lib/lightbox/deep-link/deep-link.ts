import { browserHistory } from '../../features/history/browser-history.js';
import type { HistoryAdapter } from '../../core/types.js';
import { skipStaleEntry } from '../../features/history/leave-entry.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { watchUrl } from '../../features/history/watch-url.js';
import type { ItemList } from '../gallery/items.js';
import type { LightboxOptions } from '../gallery/types.js';
import { findNamed } from './slide-names.js';

export { nameOf } from './slide-names.js';

/** Gives the index of the item that the URL names, or -1. */
export type FindLinked = (items: ItemList) => number;

/** What an open viewer has asked to have in the URL, which may be some slides behind. */
let ownNames: string[] = [];

/** Each compares the URL with what it last saw. */
const watchers = new Set<() => void>();

/** Makes the history adapter that keeps the current slide's name in the URL. */
export function linkSlides(
  param: string,
  slideName: () => string,
  history: LightboxOptions['history'],
): HistoryAdapter {
  function value(): string {
    const name = slideName();
    if (name !== ownNames.at(-1)) ownNames.push(name);
    return name;
  }
  return (typeof history === 'function' ? history : browserHistory)({ param, value });
}

export function forgetOwnNames(): void {
  // A name that has only just been written would otherwise pass for a link, and open it again.
  for (const check of watchers) check();
  ownNames = [];
}

/** Calls back with the slide that the URL names: now, and whenever someone else changes that. */
export function watchDeepLink(
  param: string | undefined,
  onfound: (find: FindLinked) => void,
): Undo {
  // A closed viewer has no history adapter to do this.
  skipStaleEntry();
  if (!param) return () => {};
  let seen: string | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function check(): void {
    const name = new URLSearchParams(location.search).get(param!);
    if (name === seen) return;
    seen = name;
    const place = ownNames.indexOf(name!);
    ownNames = place < 0 ? [] : ownNames.slice(place + 1);
    if (name && place < 0) onfound((items) => findNamed(items, name));
  }

  check();
  watchers.add(check);
  return undoAll(
    () => watchers.delete(check),
    () => clearTimeout(timer),
    // A router changes the URL first and the page after it, which may remove this gallery.
    watchUrl(() => {
      clearTimeout(timer);
      timer = setTimeout(check);
    }),
  );
}
