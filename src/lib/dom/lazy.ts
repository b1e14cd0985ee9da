import { attempt, listen, undoAll, type Undo } from './undo.js';

/** A chunk that is fetched on first use, and is available synchronously from then on. */
export class Lazy<Module> {
  #fetch: () => Promise<Module>;
  #loading?: Promise<Module> | null;
  /** What waits for the code, also through attempts that fail. */
  #users = new Set<(module: Module) => void>();
  #waiting = 0;
  #stopListening?: Undo;
  #module?: Module;

  constructor(fetch: () => Promise<Module>, module?: Module) {
    this.#fetch = fetch;
    this.#module = module;
  }

  get module(): Module | undefined {
    return this.#module;
  }

  async load(): Promise<Module> {
    return this.module ?? (this.#loading ??= this.#tryOnce().finally(() => (this.#loading = null)));
  }

  async #tryOnce(): Promise<Module> {
    const module = await this.#fetch();
    // What Vite gives for a missing file, if the page prevents the default of `vite:preloadError`.
    if (!module) throw new Error('svelte-fullbleed: a chunk failed to load.');
    this.#module = module;
    for (const start of this.#users) start(module);
    this.#users.clear();
    return module;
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
  whenLoaded(start: (module: Module) => Undo | undefined): Undo {
    if (this.module) return undoAll(start(this.module));
    let undo: Undo | undefined;
    const user = (module: Module): void => void (undo = attempt(() => start(module)));
    this.#users.add(user);
    return () => {
      this.#users.delete(user);
      undo?.();
    };
  }

  /** The same, and fetches the code. */
  use(start: (module: Module) => Undo | undefined, onfail: (cause: unknown) => void): Undo {
    this.load().catch(onfail);
    return this.whenLoaded(start);
  }
}

/** For code that was imported statically, where a chunk is expected. */
export const loaded = <Module>(module: Module): Lazy<Module> =>
  new Lazy(async () => module, module);
