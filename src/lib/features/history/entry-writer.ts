import { listen, type Undo } from '../../dom/undo.js';

/** What the library keeps in a history entry. */
export interface Entry {
  url: string;
  /** One for each element that is open, from the bottom up. */
  keys: string[];
}

/** What differs between one router and another. */
export interface Router {
  /** The keys of the current entry. */
  keys(): string[];
  push(entry: Entry): Promise<void> | void;
  replace(entry: Entry): Promise<void> | void;
  /** Whether a navigation is in progress, which going back would cancel. */
  isBusy?(): boolean;
  /** Calls back when `keys()` has caught up with Back or Forward. */
  onarrive(listener: () => void): Undo;
  /** Calls back when the entry may have changed. With `isLinked`, its URL matters too. */
  subscribe(listener: () => void, isLinked: boolean): Undo;
}

// WebKit allows a page 100 writes in 30 seconds, and then throws, also at the page's own router.
const PERIOD = 30_000;
const QUICK_WRITES = 30;
const PAUSE = 500;

/** Replaces the current entry no faster than browsers allow. The last write always wins. */
export class EntryWriter {
  readonly router: Router;
  /** `over` is the URL that it replaces. It is dropped if the page moves on from there. */
  #pending?: Entry & { over: string; since: number };
  #writing?: Promise<void>;
  #writeTimes: number[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #stopListening?: Undo;

  constructor(router: Router) {
    this.router = router;
  }

  /** The current entry, as it will be once all is written. */
  get current(): Entry {
    if (!this.#writing && this.#pending?.over !== location.href) this.#discard();
    return this.#pending ?? { url: location.href, keys: this.router.keys() };
  }

  replace({ url, keys }: Entry): void {
    const now = performance.now();
    this.#pending = { url, keys, over: location.href, since: now };
    this.#stopListening ??= listen(window, 'popstate', this.#discard, true);
    this.#writeTimes = this.#writeTimes.filter((time) => time > now - PERIOD);
    if (this.#writeTimes.length < QUICK_WRITES) this.flush();
    else this.#timer ??= setTimeout(this.flush, PAUSE);
  }

  /** Writes what is pending now, as is needed before leaving the entry. */
  flush = async (): Promise<void> => {
    while (this.#writing) await this.#writing;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const entry = this.current === this.#pending && this.#pending;
    if (!entry) return;
    await (this.#writing = this.#tryToReplace(entry).then((isRefused) => {
      this.#writing = undefined;
      if (this.#pending) this.#pending.over = location.href;
      // Long enough to outlast a period in which the page itself has used up the allowance.
      const retries = isRefused && performance.now() - entry.since < 2 * PERIOD;
      if (retries) this.#timer ??= setTimeout(this.flush, PAUSE);
      else if (this.#pending === entry) this.#discard();
    }));
  };

  /** Resolves to whether the write was refused for now. Chromium refuses silently. */
  async #tryToReplace(entry: Entry): Promise<boolean> {
    const before = location.href;
    if (this.router.isBusy?.()) return true;
    this.#writeTimes.push(performance.now());
    try {
      await this.router.replace(entry);
      return location.href === before && before !== entry.url;
    } catch (error) {
      if ((error as Error)?.name === 'SecurityError') return true;
      reportError(error);
      return false;
    }
  }

  #discard = (): void => {
    this.#stopListening?.();
    this.#pending = this.#stopListening = undefined;
  };
}
