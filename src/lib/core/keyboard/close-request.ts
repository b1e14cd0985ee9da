import { shared, type Layer } from '../../dom/shared-state.js';
import type { Undo } from '../../dom/undo.js';

interface Watcher {
  onclose(): void;
  destroy(): void;
}

/** Safari does not have it. */
declare const CloseWatcher: (new () => Watcher) | undefined;

export const hasCloseRequests = (): boolean => typeof CloseWatcher === 'function';

const restarts = new Set<() => void>();

/**
 * Lets the request for the key that is down pass every layer. A popover or a dialog that opened
 * before them comes after them in the browser's order, and would never be asked.
 */
export function skipCloseRequest(): void {
  for (const restart of restarts) restart();
}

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
      // A watcher serves once.
      restart();
      onrequest();
    };
  }

  function stop(): void {
    clearTimeout(timer);
    watcher.destroy();
  }

  function restart(): void {
    stop();
    // Several may have ended together, and they have to return in their order.
    timer = setTimeout(start, shared().layers.indexOf(layer));
  }

  start();
  restarts.add(restart);
  return () => {
    restarts.delete(restart);
    stop();
  };
}
