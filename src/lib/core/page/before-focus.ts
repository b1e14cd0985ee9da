import type { Undo } from '../../dom/undo.js';

/** A retired wrapper points to what it wrapped, so that a later undo can remove it too. */
type Focus = HTMLElement['focus'] & { retiredFor?: Focus };

const unwrap = (focus: Focus): Focus => (focus.retiredFor ? unwrap(focus.retiredFor) : focus);

/**
 * Calls `listener` just before a script focuses an element. A library shows its popup and focuses
 * it in one task, before any observer is called; on an inert element that would do nothing, and
 * no event reports the attempt. Callers may undo in any order.
 */
export function beforeFocus(listener: (element: HTMLElement) => void): Undo {
  const { prototype } = HTMLElement;
  let original = prototype.focus;
  const wrapper: Focus = function (this: HTMLElement, options) {
    if (!wrapper.retiredFor) listener(this);
    original.call(this, options);
  };
  // Testing libraries make the method read-only, where an assignment would throw.
  Reflect.set(prototype, 'focus', wrapper);
  return () => {
    // Past those that retired before it: each token of a stream would otherwise lengthen the chain.
    wrapper.retiredFor = original = unwrap(original);
    Reflect.set(prototype, 'focus', unwrap(prototype.focus));
  };
}
