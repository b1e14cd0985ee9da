import { attempt, type Undo } from './undo.js';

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

  returnAll: Undo = () => this.keepOnly([]);
}
