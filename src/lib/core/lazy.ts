import { attempt, type Undo } from './undo.js';

/** Code that is fetched when it is first wanted, and is at hand without waiting from then on. */
export class Lazy<Module> {
  #fetch: () => Promise<Module>;
  #module?: Module;

  constructor(fetch: () => Promise<Module>) {
    this.#fetch = fetch;
  }

  async load(): Promise<Module> {
    return (this.#module ??= await this.#fetch());
  }

  /** Runs `start` now if the code is here, or else when it comes, unless undone before that. */
  use(
    start: (module: Module) => Undo,
    onfail: (cause: unknown) => void,
  ): Undo & { ready?: Promise<void> } {
    if (this.#module) return start(this.#module);
    let undo: Undo | undefined;
    let wanted = true;
    const ready = this.load().then((module) => {
      if (wanted) undo = attempt(() => start(module));
    }, onfail);
    return Object.assign(
      () => {
        wanted = false;
        undo?.();
      },
      { ready },
    );
  }
}

/** How long an element that has arrived waits for its code before it counts as open without. */
const PATIENCE = 1000;

export async function patiently(loading: unknown[]): Promise<void> {
  if (!loading.length) return;
  await new Promise((resolve) => {
    Promise.all(loading).then(resolve);
    setTimeout(resolve, PATIENCE);
  });
}

export const surroundings = new Lazy(() => import('./surroundings/index.js'));
export const companions = new Lazy(() => import('./companions.js'));
export const history = new Lazy(() => import('./history.js'));
