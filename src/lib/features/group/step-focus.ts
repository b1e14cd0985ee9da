// Where focus goes in a step, and on closing after one.
import { borrowAttribute } from '../../dom/attributes.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { focusedElement, isHidden, isInside, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll } from '../../dom/undo.js';
import { focusWithoutScroll } from '../../core/keyboard/focus.js';
import { pathInLayer, takesArrowKeys } from './content-input.js';

const OPENER = '[data-fullpage-toggle],[data-fullpage-opener]';

/**
 * Call it before a step, and its result after. Focus that was outside the `last` card goes back
 * there: to a group's button, a companion, or the page beside a container.
 */
export function rememberFocus(last: Element, strip: HTMLElement): (next: Layer) => void {
  const before = focusedElement() ?? last;
  const wasElsewhere = before !== document.body && before !== strip && !isInside(before, last);
  return (next) => {
    if (wasElsewhere) focusWithoutScroll(before as HTMLElement);
    const focused = focusedElement() ?? next.element;
    if (focused === before) return;
    // The key that made this step has to be able to make the next.
    if (pathInLayer(selfAndAncestors(focused), next)?.some(takesArrowKeys))
      focusWithoutScroll(strip);
  };
}

/** The card's own button for opening it. */
export const openerInside = (card: Element): HTMLElement | undefined =>
  [...card.querySelectorAll<HTMLElement>(OPENER)].find(
    (button) => selfAndAncestors(button).find((node) => shared().targets.has(node)) === card,
  );

/** Gives focus to a card that has closed, unless its button or the app has taken it. */
export function focusCard(card: HTMLElement): void {
  if (focusedElement() !== document.body || isHidden(card)) return;
  focusWithoutScroll(card);
  if (focusedElement() !== document.body) return;
  const release = undoAll(
    borrowAttribute(card, 'tabindex', '-1'),
    listen(card, 'blur', () => release()),
  );
  focusWithoutScroll(card);
  if (focusedElement() !== card) release();
}
