import type { Undo } from '../../dom/undo.js';

/**
 * Calls `listener` just before a script focuses an element. A library shows its popup and focuses
 * it in one task, before any observer hears of it; on an inert element that would do nothing, and
 * no event tells of the attempt.
 */
export function beforeFocus(listener: (element: HTMLElement) => void): Undo {
  const { prototype } = HTMLElement;
  const original = prototype.focus;
  let isListening = true;
  function focus(this: HTMLElement, options?: FocusOptions): void {
    if (isListening) listener(this);
    original.call(this, options);
  }
  // Testing libraries make the method read-only, where an assignment would throw.
  Reflect.set(prototype, 'focus', focus);
  return () => {
    isListening = false;
    // Someone else may have wrapped it since.
    if (prototype.focus === focus) prototype.focus = original;
  };
}
