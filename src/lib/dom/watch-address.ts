import { listen, undoAll, type Undo } from './undo.js';

/** Milliseconds between looks at the address, where no event tells of `pushState()`. */
const POLL_INTERVAL = 200;

/** Calls `listener` when the address changes within this document, whichever router changed it. */
export function watchAddress(listener: () => void): Undo {
  const { navigation } = window as { navigation?: EventTarget };
  let address = location.href;
  const check = (): void => {
    if (address === location.href) return;
    address = location.href;
    listener();
  };
  const timer = navigation ? undefined : setInterval(check, POLL_INTERVAL);
  return undoAll(
    () => clearInterval(timer),
    listen(window, 'popstate', check),
    // That event comes in the middle of the router's work.
    navigation && listen(navigation, 'currententrychange', () => queueMicrotask(check)),
  );
}
