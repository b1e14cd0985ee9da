import { shared } from '../../dom/shared-state.js';
import { attempt, type Undo } from '../../dom/undo.js';
import type { FullpageController, FullpageOptions, HistoryAdapter } from '../types.js';
import { browserHistory } from './browser-history.js';

export interface HistoryLink {
  /** Makes the history agree with the controller, if that has opened or closed. */
  sync(): void;
  unlink: Undo;
}

const createKey = (): string => Math.random().toString(36).slice(2);

/** Keeps a controller and the session history in agreement, whichever of them moves. */
export function linkHistory(
  controller: FullpageController,
  option: () => FullpageOptions['history'],
): HistoryLink {
  /** New with each entry, so that one that could not be removed opens nothing later. */
  let key = createKey();
  let adapter: HistoryAdapter;
  let isLinked = true;
  /** What the controller last said. */
  let isOpen = false;
  /** Whether the history has yet to follow it. */
  let isBehind = false;

  // Going back takes time, and an entry pushed meanwhile would be the one to go.
  function enqueue(): void {
    const page = shared();
    page.history = Promise.resolve(page.history).then(reconcile).catch(reportError);
  }

  async function reconcile(): Promise<void> {
    const isRecorded = adapter.has(key);
    if (isRecorded === isOpen) isBehind = false;
    else if (!isBehind) follow();
    else if (isOpen) {
      adapter.push((key = createKey()));
      isBehind = false;
    } else {
      await adapter.pop(key);
      // An entry under another layer's has to wait until that one is left.
      isBehind = adapter.has(key) !== isOpen;
    }
  }

  function follow(): void {
    if (!isLinked) return;
    isOpen = !isOpen;
    controller.toggle();
  }

  function sync(): void {
    if (!isLinked) return;
    // An entry is left through the adapter that made it.
    if (!adapter || (!isOpen && !isBehind)) {
      const chosen = option();
      adapter = chosen && chosen !== true ? chosen : browserHistory();
    }
    if (isOpen === controller.isOpen) return;
    isOpen = !isOpen;
    isBehind = true;
    enqueue();
  }

  sync();
  const unsubscribe = attempt(() => adapter.subscribe(enqueue));
  // The page may have been loaded at an entry that says "open": a deep link.
  enqueue();
  return {
    sync,
    unlink() {
      isLinked = false;
      isBehind ||= isOpen;
      isOpen = false;
      unsubscribe?.();
      enqueue();
    },
  };
}
