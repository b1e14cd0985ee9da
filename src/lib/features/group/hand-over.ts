// What passes from one card to the next in a step.
import { focusWithoutScroll } from '../../core/keyboard/focus.js';
import { lockScroll } from '../../core/page/page-scroll.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { focusedElement, isInside, selfAndAncestors } from '../../dom/tree.js';
import { canScroll, pathInLayer, TAKES_ARROW_KEYS } from './content-input.js';
import { layerOf, type Member } from './members.js';

const OPENER = '[data-fullpage-toggle],[data-fullpage-opener]';
const EXIT = `${OPENER},[data-fullpage-button=exit],[data-fullpage-group=status]`;

/**
 * Closes `last` and opens `next` before it returns, so that no frame and no input falls between.
 * Real fullscreen, the history entry and the scroll lock pass from the one to the other.
 */
export function handOver(last: Member, next: Member): void {
  const { lockScroll: locksScroll = true, container } = next.options();
  const unlock = locksScroll && !container ? lockScroll() : undefined;
  for (const [name, feature] of last.features) {
    const heir = next.features.get(name);
    if (heir) feature.handTo?.(heir);
  }
  last.nativeMode.handTo(next.nativeMode);
  // Otherwise focus would return to the button that opened it, and show its tooltip.
  layerOf(last)!.opener = document.body;

  last.jump('close');
  next.jump('open');

  unlock?.();
  // A listener may have hidden it meanwhile.
  if (!next.controller.isOpen) next.nativeMode.exit();
}

/**
 * Call it before a step, and its result after. Focus that was outside the `last` card goes back
 * there: to a group's button, a companion, or the page beside a container. The result says whether
 * the group's controls should take focus instead.
 */
export function rememberFocus(last: Element): (next: Layer) => boolean {
  const before = focusedElement() ?? document.body;
  const wasOnExit = before.matches(EXIT);
  const wasOnCard = before.matches('body,[data-fullpage-group=strip]') || isInside(before, last);
  return (next) => {
    const card = next.element;
    const isOwn = (button: Element): boolean =>
      selfAndAncestors(button).find((node) => shared().targets.has(node)) === card;
    next.opener = [...card.querySelectorAll<HTMLElement>(OPENER)].find(isOwn) ?? card;
    if (!wasOnExit && !wasOnCard) focusWithoutScroll(before);
    const focused = focusedElement() ?? card;
    if (focused === before) return false;
    // Orca would read the card's first line, which is its exit button. Scrolling needs focus, though.
    if (wasOnExit && focused === card && !canScroll(card, 'y', 1)) return true;
    // The key that made this step has to be able to make the next.
    const path = pathInLayer(selfAndAncestors(focused), next);
    return path.some((node) => node.matches(TAKES_ARROW_KEYS));
  };
}
