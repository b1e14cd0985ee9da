import { shared, type Layer } from '../../dom/shared-state.js';
import type { Undo } from '../../dom/undo.js';

interface Watcher {
  onclose(): void;
  destroy(): void;
}

/** Safari does not have it. */
declare const CloseWatcher: (new () => Watcher) | undefined;

export const hasCloseRequests = (): boolean => typeof CloseWatcher === 'function';

/**
 * Calls `onrequest` when Escape or Android's Back gesture reaches the layer in the browser's own
 * order of closing, which is after whatever has opened since.
 */
export function watchCloseRequests(layer: Layer, onrequest: () => void): Undo {
  let watcher: Watcher;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function start(): void {
    watcher = new CloseWatcher!();
    watcher.onclose = () => {
      // A watcher serves once. One request can end several, and they have to return in their order.
      timer = setTimeout(start, shared().layers.indexOf(layer));
      onrequest();
    };
  }

  start();
  return () => {
    clearTimeout(timer);
    watcher.destroy();
  };
}
