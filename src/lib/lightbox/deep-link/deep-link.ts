import { browserHistory, type DeepLink } from '../../features/history/browser-history.js';
import type { HistoryAdapter } from '../../core/types.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { watchAddress } from '../../dom/watch-address.js';

/** What an open viewer has asked to have in the address, which may be some slides behind. */
let ownNames: string[] = [];

/** Each compares the address with what it last saw. */
const watchers = new Set<() => void>();

/** Makes the history adapter that keeps the current slide's name in the address. */
export function linkSlides(
  param: string,
  slideName: () => string,
  createAdapter: (link: DeepLink) => HistoryAdapter = browserHistory,
): HistoryAdapter {
  function value(): string {
    const name = slideName();
    if (name !== ownNames.at(-1)) ownNames.push(name);
    return name;
  }
  return createAdapter({ param, value });
}

export function forgetOwnNames(): void {
  // A name that has only just been written would otherwise pass for a link, and open it again.
  for (const look of watchers) look();
  ownNames = [];
}

/** Calls back with the slide that the address names: now, and whenever someone else changes that. */
export function watchDeepLink(param: string, onfound: (name: string) => void): Undo {
  let seen: string | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function look(): void {
    const name = new URLSearchParams(location.search).get(param);
    if (name === seen) return;
    seen = name;
    const place = ownNames.indexOf(name!);
    ownNames = place < 0 ? [] : ownNames.slice(place + 1);
    if (name && place < 0) onfound(name);
  }

  look();
  watchers.add(look);
  return undoAll(
    () => watchers.delete(look),
    () => clearTimeout(timer),
    // A router changes the address first and the page after it, which may remove this gallery.
    watchAddress(() => {
      clearTimeout(timer);
      timer = setTimeout(look);
    }),
  );
}
