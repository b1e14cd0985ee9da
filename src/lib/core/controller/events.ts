import { attempt } from '../../dom/undo.js';
import type { FullpageChange, FullpageError, FullpageOptions } from '../types.js';

export interface Events {
  /** Sends `fullpagechange`, unless listeners know this state already. */
  change(change: FullpageChange): void;
  error(error: FullpageError): void;
  loadFailed(cause: unknown): void;
}

/** Tells the element's listeners, and then the matching callback among the options. */
export function createEvents(element: Element, options: () => FullpageOptions): Events {
  let last: FullpageChange = { phase: 'closed', isNative: false };

  function emit<Detail>(type: string, detail: Detail, callback?: (detail: Detail) => void): void {
    element.dispatchEvent(new CustomEvent(type, { detail, composed: true }));
    attempt(() => callback?.(detail));
  }

  const error = (detail: FullpageError): void => emit('fullpageerror', detail, options().onerror);

  return {
    change(change) {
      if (change.phase === last.phase && change.isNative === last.isNative) return;
      last = { ...change };
      emit('fullpagechange', change, options().onchange);
    },
    error,
    loadFailed: (cause) => error({ reason: 'load-failed', cause }),
  };
}
