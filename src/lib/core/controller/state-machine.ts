import type { Phase } from '../types.js';

/** To the user, a destroyed controller is `'closed'`. */
export type State = Phase | 'destroyed';

export type Transition =
  | 'open'
  | 'close'
  /** The animation reached its end. */
  | 'arrive'
  /** It closes at once, with no animation: it was removed or hidden. */
  | 'dismiss'
  | 'destroy';

/** Where each transition leads from each state. One that is not listed is ignored. */
const TRANSITIONS: Record<State, Partial<Record<Transition, State>>> = {
  closed: { open: 'opening', destroy: 'destroyed' },
  opening: { arrive: 'open', close: 'closing', dismiss: 'closed', destroy: 'destroyed' },
  open: { close: 'closing', dismiss: 'closed', destroy: 'destroyed' },
  closing: { arrive: 'closed', open: 'opening', dismiss: 'closed', destroy: 'destroyed' },
  destroyed: {},
};

export class StateMachine {
  #state: State = 'closed';
  #step = new AbortController();
  #resolveAtRest?: () => void;
  /** What `open()` and `close()` return. One promise serves every animation until the next `rest()`. */
  atRest = Promise.resolve();

  get phase(): Phase {
    return this.#state === 'destroyed' ? 'closed' : this.#state;
  }

  /** The signal of the latest transition. */
  get signal(): AbortSignal {
    return this.#step.signal;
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
    this.#step.abort();
    this.#step = new AbortController();
    return this.signal;
  }

  /** Makes a transition that has to be waited for. */
  start(transition: Transition): AbortSignal {
    if (!this.#resolveAtRest)
      this.atRest = new Promise((resolve) => (this.#resolveAtRest = resolve));
    return this.send(transition)!;
  }

  rest = (): void => {
    this.#resolveAtRest?.();
    this.#resolveAtRest = undefined;
  };
}
