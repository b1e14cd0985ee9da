/** Gives back what a step borrowed from the page. */
export type Undo = () => void;

/** Runs code that may be a user's. What it throws is reported, and the caller carries on. */
export function attempt<T>(action: (() => T) | undefined | false): T | undefined {
  try {
    return action ? action() : undefined;
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

/** One undo for many: last first, and each of them even if another throws. */
export function undoAll(...undos: (Undo | undefined | false)[]): Undo {
  return () => undos.splice(0).reverse().forEach(attempt);
}

export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  options?: boolean | AddEventListenerOptions,
): Undo {
  target.addEventListener(type, listener as EventListener, options);
  return () => target.removeEventListener(type, listener as EventListener, options);
}

export function watchSize(element: Element, listener: () => void): Undo | undefined {
  // jsdom, where users test their components, has no ResizeObserver.
  if (!globalThis.ResizeObserver) return;
  const observer = new ResizeObserver(listener);
  observer.observe(element);
  return () => observer.disconnect();
}

/** A set of borrowed things that changes with the phase and the options. */
export class Loans<Name = string> {
  #held = new Map<Name, [terms: unknown, undo: Undo | undefined]>();

  /** Holds the named loan while `terms` is truthy, and takes it out anew when `terms` changes. */
  keep(name: Name, terms: unknown, borrow?: () => Undo | undefined): void {
    const [current, undo] = this.#held.get(name) ?? [];
    if (current === terms) return;
    this.#held.delete(name);
    attempt(undo);
    if (terms) this.#held.set(name, [terms, borrow?.()]);
  }

  /** Holds a loan for each of `names`, and gives back all others. */
  keepOnly(names: Iterable<Name>, borrow?: (name: Name) => Undo | undefined): void {
    const wanted = new Set(names);
    for (const name of [...this.#held.keys()].reverse()) {
      if (!wanted.has(name)) this.keep(name, false);
    }
    for (const name of wanted) this.keep(name, true, () => borrow?.(name));
  }

  some(test: (name: Name) => boolean): boolean {
    return [...this.#held.keys()].some(test);
  }

  returnAll: Undo = () => this.keepOnly([]);
}
