import { ownName, titleOf } from '../../dom/accessible-name.js';
import { borrowAttributes } from '../../dom/attributes.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** Makes an open element a dialog, unless it has a role worth keeping. */
export function makeDialog(element: Element): Undo {
  // ARIA in HTML allows `role=dialog` on these, but not on `<article>` or `<aside>`.
  const isPlain = /-|^(div|span|section|p|pre)$/.test(element.localName);
  // No `aria-modal`: it would hide the exit button, companions and popups from screen readers.
  return borrowAttributes(element, { role: isPlain && !element.hasAttribute('role') && 'dialog' });
}

/** By `label`, by a name of its own, by its title, or else by `fallback`. */
export function nameDialog(element: Element, label: string | undefined, fallback: string): Undo {
  if (label) {
    return borrowAttributes(element, {
      'aria-label': label,
      'aria-labelledby': element.hasAttribute('aria-labelledby') && '',
    });
  }
  if (ownName(element)) return undoAll();
  const undos = new UndoMap();
  function readTitle(): void {
    const name = titleOf(element) || fallback;
    undos.keep('name', name, () => borrowAttributes(element, { 'aria-label': name }));
  }
  readTitle();
  // The title may have changed since, and the name is spoken as focus comes in.
  return undoAll(undos.clear, listen(element, 'focusin', readTitle));
}
