// An iframe's navigations are steps in the page's history too, and going back would undo them.
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { Router } from './entry-writer.js';

/** How many milliseconds a step back may take before it is taken to have moved something else. */
const BACK_TIMEOUT = 1500;

/** From here on Chromium and Firefox drop an old entry for each new one. */
export const FULL_HISTORY = 50;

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
  );
}

const hasFrame = (element: Element | ShadowRoot): boolean =>
  [element, ...element.querySelectorAll('*')].some(
    (node) =>
      node instanceof HTMLIFrameElement ||
      ('shadowRoot' in node && !!node.shadowRoot && hasFrame(node.shadowRoot)),
  );

/** Whether one step back is sure to leave the entry that was made for `element`. */
export function canGoBack(element: Element = document.body): boolean {
  if (history.length !== (knownLength ?? history.length)) return false;
  return history.length < FULL_HISTORY || !hasFrame(element);
}

/** Resolves to whether it was this page that went back. */
export function goBack(router: Router): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (hasArrived: boolean): void => {
      stop();
      clearTimeout(timer);
      resolve(hasArrived);
    };
    const stop = router.onarrive(() => finish(true));
    const timer = setTimeout(finish, BACK_TIMEOUT, false);
    history.back();
  });
}
