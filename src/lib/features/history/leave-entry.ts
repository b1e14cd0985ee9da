// Leaving our entry without undoing anyone else's: an iframe's navigations are in the history too.
import { framesIn } from '../../dom/frames.js';
import { shared } from '../../dom/shared-state.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import type { Router } from './entry-writer.js';
import { navigationApi } from './watch-url.js';

/** After this many milliseconds with no `popstate`, going back must have moved an iframe. */
const BACK_TIMEOUT = 1500;

/** At these lengths a browser drops an old entry for each new one. The second is WebKit's. */
const isHistoryFull = (): boolean => [50, 100].includes(history.length);

/** Changes with each `pushState()`, and not otherwise. NaN where that cannot be known. */
export const lastPush = (): string | number =>
  navigationApi()?.entries().at(-1)!.key ?? (isHistoryFull() ? NaN : history.length);

export const storedKeys = (): string[] => history.state?.fullpage ?? [];

/** The history's length when this page last moved in it. Any other is someone else's doing. */
let knownLength: number | undefined;
let watchers = 0;

export function noteHistoryLength(): void {
  knownLength = history.length;
}

export function watchHistoryLength(): Undo {
  if (!watchers++) noteHistoryLength();
  return undoAll(
    () => watchers--,
    listen(window, 'popstate', () => noteHistoryLength()),
    // Back from another page, out of the back/forward cache: the new entries lie ahead.
    listen(window, 'pageshow', () => {
      if (!shared().layers.some(({ element }) => hasFrame(element))) noteHistoryLength();
    }),
  );
}

const hasFrame = (element: Element): boolean => framesIn(element).length > 0;

/** Whether one step back is sure to leave the entry that was made for `element`. */
export function canGoBack(element: Element = document.body): boolean {
  const known = knownLength ?? history.length;
  // Firefox counts a new entry before it has dropped an old one.
  return isHistoryFull() ? known >= history.length && !hasFrame(element) : known === history.length;
}

/** Resolves to whether it was this page that went back. */
export function goBack(router: Router): Promise<boolean> {
  shared().stopSkipping?.();
  return new Promise((resolve) => {
    const stop = undoAll(
      router.onarrive(() => (stop(), resolve(true))),
      afterTask(() => (stop(), resolve(false)), BACK_TIMEOUT),
    );
    history.back();
  });
}

/**
 * A reload, or a visit to another page, leaves an entry whose element is closed. Back from there
 * would show the same page again, so this has it go on. `url` is the entry's, once it is written.
 */
export function skipStaleEntry(url = location.href): void {
  const page = shared();
  const [depth, push] = [storedKeys().length, lastPush()];
  page.stopSkipping?.();
  if (!depth) return;
  const onpopstate = (): void => {
    page.stopSkipping!();
    const closesSomething = page.layers.length > 0;
    const isBelow = location.href === url && storedKeys().length < depth && lastPush() === push;
    if (closesSomething || isBelow) skipStaleEntry();
    if (isBelow && !closesSomething) history.back();
  };
  // Capturing, so that nothing has closed yet.
  page.stopSkipping = listen(window, 'popstate', onpopstate, true);
}
