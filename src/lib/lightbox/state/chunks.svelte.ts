import type { Lazy } from '../../dom/lazy.js';

/** Lazy chunks as reactive state, for one open viewer. */
export class Chunks {
  #onfail: (cause: unknown) => void;
  #requested: object[] = [];
  #settled = $state.raw<object[]>([]);

  constructor(onfail: (cause: unknown) => void) {
    this.#onfail = onfail;
  }

  /** Requests the module. It is `undefined` while it loads, and `null` if that failed. */
  get<Module>(chunk: Lazy<Module>): Module | null | undefined {
    if (chunk.module) return chunk.module;
    if (this.#settled.includes(chunk)) return null;
    if (this.#requested.includes(chunk)) return;
    this.#requested.push(chunk);
    chunk
      .load()
      .catch(this.#onfail)
      .finally(() => (this.#settled = [...this.#settled, chunk]));
  }
}
