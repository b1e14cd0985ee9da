import type { Phase } from '../types.js';

/** A phase, or one of two states that the user sees as `'closed'`. */
export type State = Phase | 'loading' | 'destroyed';

export type Transition =
  /** `open()` was called before the code for opening had been fetched. */
  | 'load'
  | 'open'
  | 'close'
  /** The motion reached its end. */
  | 'arrive'
  /** It closes at once, with no motion: it was removed or hidden, or its code never came. */
  | 'dismiss'
  | 'destroy';

/** Where each transition leads from each state. One that is not listed is ignored. */
const TRANSITIONS: Record<State, Partial<Record<Transition, State>>> = {
  closed: { load: 'loading', open: 'opening', destroy: 'destroyed' },
  loading: { open: 'opening', close: 'closed', dismiss: 'closed', destroy: 'destroyed' },
  opening: { arrive: 'open', close: 'closing', dismiss: 'closed', destroy: 'destroyed' },
  open: { close: 'closing', dismiss: 'closed', destroy: 'destroyed' },
  closing: { arrive: 'closed', open: 'opening', dismiss: 'closed', destroy: 'destroyed' },
  destroyed: {},
};

export class StateMachine {
  #state: State = 'closed';
  #step?: AbortController;
  #resolveAtRest?: () => void;
  /** What `open()` and `close()` return. One promise serves every motion until the next `rest()`. */
  atRest = Promise.resolve();

  get state(): State {
    return this.#state;
  }

  get phase(): Phase {
    return this.#state === 'loading' || this.#state === 'destroyed' ? 'closed' : this.#state;
  }

  /** Whether it is open, or on its way there. */
  get isOpen(): boolean {
    return this.#state === 'opening' || this.#state === 'open';
  }

  can(transition: Transition): boolean {
    return transition in TRANSITIONS[this.#state];
  }

  /**
   * Makes a transition, if this state has it. The signal aborts at the next one, which is how a
   * step that awaited something, or called the user's code, learns that it was overtaken.
   */
  send(transition: Transition): AbortSignal | undefined {
    const next = TRANSITIONS[this.#state][transition];
    if (!next) return;
    this.#state = next;
    this.#step?.abort();
    this.#step = new AbortController();
    return this.#step.signal;
  }

  /** Makes a transition that has to be waited for. */
  setOff(transition: Transition): AbortSignal {
    if (!this.#resolveAtRest)
      this.atRest = new Promise((resolve) => (this.#resolveAtRest = resolve));
    return this.send(transition)!;
  }

  rest = (): void => {
    this.#resolveAtRest?.();
    this.#resolveAtRest = undefined;
  };
}
