import type { Undo } from '../../dom/undo.js';

/** A wrapper that is no longer wanted names what it wrapped, for whoever finds it on top. */
type Focus = HTMLElement['focus'] & { leftFor?: Focus };

const unwrap = (focus: Focus): Focus => (focus.leftFor ? unwrap(focus.leftFor) : focus);

/**
 * Calls `listener` just before a script focuses an element. A library shows its popup and focuses
 * it in one task, before any observer hears of it; on an inert element that would do nothing, and
 * no event tells of the attempt. Callers may leave in any order.
 */
export function beforeFocus(listener: (element: HTMLElement) => void): Undo {
  const { prototype } = HTMLElement;
  const original = prototype.focus;
  const wrapper: Focus = function (this: HTMLElement, options) {
    if (!wrapper.leftFor) listener(this);
    original.call(this, options);
  };
  // Testing libraries make the method read-only, where an assignment would throw.
  Reflect.set(prototype, 'focus', wrapper);
  return () => {
    wrapper.leftFor = original;
    Reflect.set(prototype, 'focus', unwrap(prototype.focus));
  };
}
