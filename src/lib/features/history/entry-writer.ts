import { listen, type Undo } from '../../dom/undo.js';

/** What the library keeps in a history entry. */
export interface Entry {
  url: string;
  /** One for each element that is open, from the bottom up. */
  keys: string[];
}

/** The little that differs between one router and another. */
export interface Router {
  /** The keys of the current entry. */
  keys(): string[];
  push(entry: Entry): Promise<void> | void;
  replace(entry: Entry): Promise<void> | void;
  /** Whether a navigation is under way, which going back would cancel. */
  isBusy?(): boolean;
  /** Calls back when `keys()` has caught up with a step through the history. */
  onarrive(listener: () => void): Undo;
  /** Calls back when the entry may have changed. `isLinked` says that its address matters too. */
  subscribe(listener: () => void, isLinked: boolean): Undo;
}

// WebKit allows a page 100 writes in 30 seconds, and then throws, also at the page's own router.
const PERIOD = 30_000;
const QUICK_WRITES = 30;
const PAUSE = 500;
/** Enough to outlast a period in which the page itself has used up the allowance. */
const MOST_RETRIES = PERIOD / PAUSE + 2;

/** Replaces the current entry no faster than browsers allow. What is written last always wins. */
export class EntryWriter {
  readonly router: Router;
  #pending?: Entry;
  /** The address that the pending entry is to be written over. */
  #address = '';
  #writing?: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;
  #writeTimes: number[] = [];
  #retries = 0;
  #stopListening?: Undo;

  constructor(router: Router) {
    this.router = router;
  }

  /** The current entry, as it will be once all is written. */
  get current(): Entry {
    if (this.#pending && !this.#writing && location.href !== this.#address) this.#discard();
    return this.#pending ?? { url: location.href, keys: this.router.keys() };
  }

  get isPending(): boolean {
    return !!this.#pending;
  }

  replace(entry: Entry): void {
    this.#pending = entry;
    this.#address = location.href;
    this.#retries = 0;
    this.#stopListening ??= listen(window, 'popstate', () => this.#discard(), true);
    this.#schedule();
  }

  /** Writes what is pending without further delay, as is needed before leaving the entry. */
  async flush(): Promise<void> {
    while (this.#writing) await this.#writing;
    await this.#write();
  }

  #schedule(): void {
    if (!this.#pending || this.#writing || this.#timer) return;
    this.#writeTimes = this.#writeTimes.filter((time) => time > performance.now() - PERIOD);
    const mustWait = this.#retries || this.#writeTimes.length >= QUICK_WRITES;
    if (!mustWait && !this.router.isBusy?.()) this.#write();
    else this.#timer = setTimeout(() => this.#write(), PAUSE);
  }

  #write(): Promise<void> | undefined {
    this.#clearTimer();
    const entry = this.current;
    if (entry !== this.#pending) return;
    this.#writeTimes.push(performance.now());
    return (this.#writing = this.#tryToReplace(entry).then((isRefused) => {
      this.#writing = undefined;
      this.#address = location.href;
      const isDone = !isRefused || ++this.#retries > MOST_RETRIES;
      if (isDone && this.#pending === entry) this.#discard();
      this.#schedule();
    }));
  }

  /** Resolves to whether the browser refused, for now. Chromium does that without a word. */
  async #tryToReplace(entry: Entry): Promise<boolean> {
    const before = location.href;
    if (this.router.isBusy?.()) return true;
    try {
      await this.router.replace(entry);
      return location.href === before && before !== entry.url;
    } catch (error) {
      if ((error as Error)?.name === 'SecurityError') return true;
      reportError(error);
      return false;
    }
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #discard(): void {
    this.#clearTimer();
    this.#stopListening?.();
    this.#pending = this.#stopListening = undefined;
  }
}
