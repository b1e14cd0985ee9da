import type { HistoryAdapter } from '../../core/types.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { browserHistory } from '../../features/history/browser-history.js';
import { skipStaleEntry } from '../../features/history/leave-entry.js';
import { watchUrl } from '../../features/history/watch-url.js';
import type { ItemList } from '../gallery/items.js';
import type { LightboxData, LightboxOptions } from '../gallery/types.js';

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

/** A URL holds only text, so an id that is a number counts as its digits. */
const idOf = (item: LightboxData | undefined): string =>
  /string|number/.test(typeof item?.id) ? `${item!.id}` : '';

const findId = (items: ItemList, id: string): number =>
  items.findIndex((item) => idOf(item) === id);

/** The index of the item that a deep link names, or -1. An exact id comes first, then a number. */
function findNamed(items: ItemList, name: string): number {
  const index = findId(items, name);
  if (index >= 0) return index;
  if (/^\s*\d+\s*$/.test(name) && +name <= items.length) return +name - 1;
  const loose = name.trim().toLowerCase();
  return loose ? items.findIndex((item) => idOf(item).toLowerCase() === loose) : -1;
}

/** Its id, or else its number, with a leading zero where that is another's id. */
export function nameOf(shown: ItemList, shownAt: number): string {
  const [items, index] = shown.amongAll?.(shownAt) ?? [shown, shownAt];
  const id = idOf(items.at(index));
  if (id && findId(items, id) === index) return id;
  let number = `${index + 1}`;
  while (findId(items, number) >= 0) number = `0${number}`;
  return number;
}
