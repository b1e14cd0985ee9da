// Where focus goes in a step, and on closing after one.
import { focusWithoutScroll } from '../../core/keyboard/focus.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { focusedElement, isInside, selfAndAncestors } from '../../dom/tree.js';
import { pathInLayer, roomToScroll, takesArrowKeys } from './content-input.js';

const OPENER = '[data-fullpage-toggle],[data-fullpage-opener]';
const EXIT = `${OPENER},[data-fullpage-button=exit],[data-fullpage-group=status]`;

/**
 * Call it before a step, and its result after. Focus that was outside the `last` card goes back
 * there: to a group's button, a companion, or the page beside a container. The result says whether
 * the group's controls should take focus instead.
 */
export function rememberFocus(last: Element): (next: Layer) => boolean {
  const before = focusedElement() ?? document.body;
  const wasOnExit = before.matches(EXIT);
  const wasElsewhere =
    !wasOnExit && !before.matches('body,[data-fullpage-group=strip]') && !isInside(before, last);
  return (next) => {
    if (wasElsewhere) focusWithoutScroll(before);
    const focused = focusedElement() ?? next.element;
    if (focused === before) return false;
    // The key that made this step has to be able to make the next.
    const takesKeys = pathInLayer(selfAndAncestors(focused), next)?.some(takesArrowKeys);
    // Orca would read the card's first line, which is its exit button. Scrolling needs focus, though.
    const isIdle = wasOnExit && focused === next.element && !roomToScroll(focused, 'y', 1);
    return takesKeys || isIdle;
  };
}

/** What takes focus when a card closes that was reached by a step: its own button, or itself. */
export const openerOfCard = (card: HTMLElement): HTMLElement =>
  [...card.querySelectorAll<HTMLElement>(OPENER)].find(
    (button) => selfAndAncestors(button).find((node) => shared().targets.has(node)) === card,
  ) ?? card;
