import { attempt, type Undo } from './undo.js';

/** Named changes to the page, each held for as long as its condition lasts. */
export class UndoMap<Name = string> {
  #held = new Map<Name, [condition: unknown, undo: Undo | undefined]>();

  /** Holds the named change while `condition` is truthy, and makes it anew when that changes. */
  keep(name: Name, condition: unknown, apply?: () => Undo | undefined): void {
    const [current, undo] = this.#held.get(name) ?? [];
    if (current === condition) return;
    this.#held.delete(name);
    attempt(undo);
    if (condition) this.#held.set(name, [condition, apply?.()]);
  }

  /** Undoes the named change, if there is one, and makes this one in its place. */
  replace(name: Name, apply: () => Undo | undefined): void {
    this.keep(name, Symbol(), apply);
  }

  has(name: Name): boolean {
    return this.#held.has(name);
  }

  undo(name: Name): void {
    this.keep(name, false);
  }

  /** Holds a change for each of `names`, and undoes all others, the latest first. */
  keepOnly(names: Iterable<Name>, apply?: (name: Name) => Undo | undefined): void {
    const wanted = new Set(names);
    for (const name of [...this.#held.keys()].reverse()) {
      if (!wanted.has(name)) this.undo(name);
    }
    for (const name of wanted) this.keep(name, true, () => apply?.(name));
  }

  clear: Undo = () => this.keepOnly([]);
}
