import { attempt, listen, undoAll, type Undo } from '../undo.js';

/** Gets round a browser that remembers an earlier failure, if the file itself is there by now. */
async function recover<Module>(load: () => Promise<Module>, error: unknown): Promise<Module> {
  const url = /imported module: (\S+)/.exec(`${error}`)?.[1];
  // Firefox names the file. While that is missing, it would remember the next failure too.
  if (url && !(await fetch(url)).ok) throw error;
  return (await import('./import-again.js')).importAgain(load, error, url);
}

/** Code that is fetched when it is first wanted, and is there without waiting from then on. */
export class Lazy<Module> {
  #fetch: () => Promise<Module>;
  #loading?: Promise<Module> | null;
  /** What waits for the code, also through attempts that fail. */
  #users = new Set<(module: Module) => void>();
  #waiting = 0;
  #stopListening?: Undo;
  module?: Module;

  constructor(fetch: () => Promise<Module>) {
    this.#fetch = fetch;
  }

  async load(): Promise<Module> {
    return this.module ?? (this.#loading ??= this.#tryOnce().finally(() => (this.#loading = null)));
  }

  async #tryOnce(): Promise<Module> {
    const module = await this.#fetch().catch((error) => recover(this.#fetch, error));
    // What Vite gives for a missing file, if the page prevents the default of `vite:preloadError`.
    if (!module) throw new Error('svelte-fullbleed: a part of the library could not be fetched.');
    this.module = module;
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
  use(
    start: (module: Module) => Undo | undefined,
    onfail: (cause: unknown) => void,
  ): Undo & { ready?: Promise<unknown> } {
    const ready = this.module ? undefined : this.load().catch(onfail);
    return Object.assign(this.whenLoaded(start), { ready });
  }
}
