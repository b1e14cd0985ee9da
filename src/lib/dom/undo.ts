/** Reverts a change to the page. */
export type Undo = () => void;

/** Runs code that may be a user's. What it throws is reported, and the caller carries on. */
export function attempt<T>(action: (() => T) | undefined | null | false): T | undefined {
  try {
    if (action) return action();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

/** One undo for many: last first, and each of them even if another throws. */
export function undoAll(...undos: (Undo | undefined | null | false)[]): Undo {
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
