import { attempt, listen, undoAll, type Undo } from './undo.js';

/** Code that is fetched when it is first wanted, and is there without waiting from then on. */
export class Lazy<Module> {
  #fetch: () => Promise<Module>;
  #waiting = 0;
  #stopListening?: Undo;
  module?: Module;

  constructor(fetch: () => Promise<Module>) {
    this.#fetch = fetch;
  }

  async load(): Promise<Module> {
    return (this.module ??= await this.#fetch());
  }

  /** Fetches ahead of need. A failure is reported by the use that follows. */
  preload = (): void => {
    this.#stopListening?.();
    this.load().catch(() => {});
  };

  /** Preloads at the visitor's first interaction, with one set of listeners for all callers. */
  preloadOnInteraction(): Undo {
    if (!this.#waiting++ && !this.module) {
      this.#stopListening = undoAll(
        ...['pointerover', 'keydown', 'focusin'].map((type) =>
          listen(window, type, this.preload, true),
        ),
      );
    }
    return () => --this.#waiting || this.#stopListening?.();
  }

  /** Runs `start` now if the code is here, or else when it comes, unless undone before that. */
  use(
    start: (module: Module) => Undo,
    onfail: (cause: unknown) => void,
  ): Undo & { ready?: Promise<void> } {
    if (this.module) return start(this.module);
    let undo: Undo | undefined;
    let wanted = true;
    const ready = this.load().then((module) => {
      if (wanted) undo = attempt(() => start(module));
    }, onfail);
    const stop = (): void => {
      wanted = false;
      undo?.();
    };
    return Object.assign(stop, { ready });
  }
}
