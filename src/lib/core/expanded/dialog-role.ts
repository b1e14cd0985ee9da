import { headingOf, ownName } from '../../dom/accessible-name.js';
import { borrowAttributes } from '../../dom/attributes.js';
import type { Undo } from '../../dom/undo.js';

/** Makes an open element a dialog, unless it has a role worth keeping. */
export function makeDialog(element: Element): Undo {
  // ARIA in HTML allows `role=dialog` on these, but not on `<article>` or `<aside>`.
  const isPlain = /-|^(div|span|section|p|pre)$/.test(element.localName);
  // No `aria-modal`: it would hide the exit button, companions and popups from screen readers.
  return borrowAttributes(element, { role: isPlain && !element.hasAttribute('role') && 'dialog' });
}

export function nameLayer(element: Element, label: string | undefined, fallback: string): Undo {
  return borrowAttributes(element, {
    'aria-label': label || (!ownName(element) && (headingOf(element) || fallback)),
    'aria-labelledby': !!label && element.hasAttribute('aria-labelledby') && '',
  });
}
