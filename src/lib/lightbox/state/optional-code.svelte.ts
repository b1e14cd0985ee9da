import type { Lazy } from '../../dom/lazy.js';

/** Lazy code as reactive state, for one open viewer. */
export class OptionalCode {
  #onfail: (cause: unknown) => void;
  #asked: object[] = [];
  #settled = $state.raw<object[]>([]);

  constructor(onfail: (cause: unknown) => void) {
    this.#onfail = onfail;
  }

  /** Asks for the module. It is `undefined` until it has come, and `null` if it could not. */
  get<Module>(code: Lazy<Module>): Module | null | undefined {
    if (code.module) return code.module;
    if (this.#settled.includes(code)) return null;
    if (this.#asked.includes(code)) return;
    this.#asked.push(code);
    code
      .load()
      .catch(this.#onfail)
      .finally(() => (this.#settled = [...this.#settled, code]));
  }
}
