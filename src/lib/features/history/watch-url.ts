import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** Milliseconds between checks of the URL, where no event reports `pushState()`. */
const POLL_INTERVAL = 200;

/** Before Safari 26.2 there is none, and the name may be that of a `<nav id="navigation">`. */
export const navigationApi = (): Navigation | undefined =>
  window.navigation?.currentEntry ? navigation : undefined;

/** Calls `listener` when the URL changes within this document, whichever router changed it. */
export function watchUrl(listener: () => void): Undo {
  const navigation = navigationApi();
  let url = location.href;
  const check = (): void => {
    if (url === location.href) return;
    url = location.href;
    listener();
  };
  const timer = navigation ? undefined : setInterval(check, POLL_INTERVAL);
  return undoAll(
    () => clearInterval(timer),
    listen(window, 'popstate', check),
    // That event fires in the middle of the router's work.
    navigation && listen(navigation, 'currententrychange', () => queueMicrotask(check)),
  );
}
