import { shared } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { attempt, listen, undoAll, type Undo } from '../../dom/undo.js';
import { browserHistory } from './browser-history.js';
import { unhide } from './unhide.js';
import { moveEntry } from './router-adapter.js';
import type { HistoryAdapter } from '../../core/types.js';
import type { Feature, FeatureHost } from '../../core/controller/feature.js';

const createKey = (): string => Math.random().toString(36).slice(2);

/** Going back takes time, and an entry pushed meanwhile would be the one to go. */
function enqueue(step: () => Promise<void>): void {
  const page = shared();
  page.history = Promise.resolve(page.history).then(step).catch(reportError);
}

const defaultAdapter = /* @__PURE__ */ browserHistory();

/** Entries being transferred between the cards of a group. Meanwhile the history is out of date. */
let handOvers = 0;

interface HistoryLink extends Feature {
  /** Takes the open entry of an element that closes in this task, in which this one has to open. */
  inherit(from: HistoryAdapter, key: string): void;
}

/** Keeps a controller and the session history in agreement, whichever of them moves. */
export function start({ controller, options, jump }: FeatureHost): Feature {
  const undos = new UndoMap();
  let adapter = defaultAdapter;
  /** New with each entry, so that one that could not be removed opens nothing later. */
  let key = createKey();
  let isLinked = true;
  /** What the controller last said. */
  let isOpen = false;
  /** Whether the history has yet to follow it. */
  let isBehind = false;
  /** The URL that a swipe has led to, with the browser's own animation. */
  let swipedTo: string | false = false;
  const reconcileSoon = (): void => enqueue(reconcile);

  /** Makes the history agree with the controller, if that has opened or closed. */
  function sync(): void {
    // An entry is left through the adapter that made it.
    if (isLinked && !isOpen && !isBehind) {
      const { history = true } = options();
      adapter = typeof history === 'boolean' ? defaultAdapter : history;
      undos.keep('subscription', adapter, subscribe);
    }
    if (isOpen === (isLinked && controller.isOpen)) return;
    isOpen = !isOpen;
    isBehind = true;
    reconcileSoon();
  }

  function subscribe(): Undo {
    // The current entry may say "open" already: a deep link.
    reconcileSoon();
    const onpop = (event: PopStateEvent): unknown =>
      (swipedTo = event.hasUAVisualTransition && location.href);
    return undoAll(
      listen(window, 'popstate', onpop, true),
      attempt(() => adapter.subscribe(reconcileSoon)),
    );
  }

  async function reconcile(): Promise<void> {
    if (handOvers) return reconcileSoon();
    if (adapter.has(key) === isOpen) isBehind = false;
    else if (!isBehind) followHistory();
    else if (isOpen) {
      await adapter.push((key = createKey()));
      isBehind = !isOpen && adapter.has(key);
    } else {
      await adapter.pop(key, controller.element);
      // An entry under another layer's has to wait until that one is left.
      isBehind = adapter.has(key) !== isOpen;
    }
  }

  function followHistory(): void {
    if (!isLinked) return;
    isOpen = !isOpen;
    const wasSwiped = swipedTo === location.href;
    swipedTo = false;
    if (isOpen) unhide(controller.element);
    if (wasSwiped) jump(isOpen ? 'open' : 'close');
    else controller[isOpen ? 'open' : 'close']();
  }

  sync();
  const link: HistoryLink = {
    sync,
    handTo(next) {
      if (!isOpen) return;
      next.inherit(adapter, key);
      key = createKey();
      isOpen = isBehind = false;
    },
    inherit(from, inherited) {
      key = inherited;
      isOpen = isBehind = true;
      handOvers++;
      enqueue(async () => {
        try {
          // Where the entry cannot be passed on, or was not made yet, this one pushes its own.
          const isStuck = from.has(inherited) && !moveEntry(from, adapter, inherited);
          if (isStuck && !adapter.has(inherited)) await from.pop(inherited);
        } finally {
          handOvers--;
          sync();
        }
      });
      reconcileSoon();
    },
    stop: undoAll(reconcileSoon, sync, undos.clear, () => (isLinked = false)),
  };
  return link;
}
