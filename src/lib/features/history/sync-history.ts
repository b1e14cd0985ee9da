import { shared } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { attempt, listen, undoAll } from '../../dom/undo.js';
import { browserHistory } from './browser-history.js';
import { unhide } from './unhide.js';
import { moveEntry } from './router-adapter.js';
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

export const start = (host: FeatureHost): Feature => new HistoryLink(host);

/** Keeps a controller and the session history in agreement, whichever of them moves. */
class HistoryLink implements Feature {
  #host: FeatureHost;
  #adapter = defaultAdapter;
  #undos = new UndoMap();
  /** New with each entry, so that one that could not be removed opens nothing later. */
  #key = createKey();
  #isLinked = true;
  /** What the controller last said. */
  #isOpen = false;
  /** Whether the history has yet to follow it. */
  #isBehind = false;
  /** The URL that a swipe has led to, with the browser's own animation. */
  #swipedTo?: string;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.sync();
  }

  /** Makes the history agree with the controller, if that has opened or closed. */
  sync(): void {
    if (!this.#isLinked) return;
    // An entry is left through the adapter that made it.
    if (!this.#isOpen && !this.#isBehind) this.#chooseAdapter();
    if (this.#isOpen === this.#host.controller.isOpen) return;
    this.#isOpen = !this.#isOpen;
    this.#isBehind = true;
    this.#reconcileSoon();
  }

  /** Gives the open entry to `next`. In the same task this element has to close, and that to open. */
  handTo(next: HistoryLink): void {
    if (!this.#isOpen || next === this) return;
    const [from, to, key] = [this.#adapter, next.#adapter, this.#key];
    next.#key = key;
    next.#isOpen = next.#isBehind = true;
    this.#key = createKey();
    this.#isOpen = this.#isBehind = false;
    handOvers++;
    enqueue(async () => {
      try {
        // Where the entry cannot be passed on, or was not made yet, `next` pushes its own.
        if (from.has(key) && !moveEntry(from, to, key) && !to.has(key)) await from.pop(key);
      } finally {
        handOvers--;
        next.sync();
      }
    });
    next.#reconcileSoon();
  }

  stop = (): void => {
    this.#isLinked = false;
    this.#isBehind ||= this.#isOpen;
    this.#isOpen = false;
    this.#undos.clear();
    this.#reconcileSoon();
  };

  #chooseAdapter(): void {
    const chosen = this.#host.options().history;
    const adapter = (this.#adapter = chosen && chosen !== true ? chosen : defaultAdapter);
    this.#undos.keep('subscription', adapter, () => {
      // The current entry may say "open" already: a deep link.
      this.#reconcileSoon();
      const onpopstate = ({ hasUAVisualTransition }: PopStateEvent): void => {
        this.#swipedTo = hasUAVisualTransition ? location.href : undefined;
      };
      return undoAll(
        listen(window, 'popstate', onpopstate, true),
        attempt(() => adapter.subscribe(this.#reconcileSoon)),
      );
    });
  }

  #reconcileSoon = (): void => enqueue(() => this.#reconcile());

  async #reconcile(): Promise<void> {
    if (handOvers) return this.#reconcileSoon();
    const adapter = this.#adapter;
    if (adapter.has(this.#key) === this.#isOpen) this.#isBehind = false;
    else if (!this.#isBehind) this.#followHistory();
    else if (this.#isOpen) {
      await adapter.push((this.#key = createKey()));
      this.#isBehind = !this.#isOpen && adapter.has(this.#key);
    } else {
      await adapter.pop(this.#key, this.#host.controller.element);
      // An entry under another layer's has to wait until that one is left.
      this.#isBehind = adapter.has(this.#key) !== this.#isOpen;
    }
  }

  #followHistory(): void {
    if (!this.#isLinked) return;
    this.#isOpen = !this.#isOpen;
    const { controller, jump } = this.#host;
    const action = this.#isOpen ? 'open' : 'close';
    const wasSwiped = this.#swipedTo === location.href;
    this.#swipedTo = undefined;
    if (this.#isOpen) unhide(controller.element);
    if (wasSwiped) jump(action);
    else controller[action]();
  }
}
