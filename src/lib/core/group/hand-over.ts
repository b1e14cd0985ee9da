import { boxOf } from '../../dom/measure.js';
import { lockScroll } from '../page/scroll-lock.js';
import { layerOf, type Member } from './members.js';

/**
 * Closes `last` and opens `next` before it returns, so that no frame and no input falls between.
 * Real fullscreen, the history entry and the scroll lock pass from the one to the other.
 */
export function handOver(last: Member, next: Member): void {
  const { lockScroll: locksScroll = true, container, history } = next.options();
  const unlock = locksScroll && !container ? lockScroll() : undefined;
  const nextLink = history && next.historyLink();
  if (nextLink) last.historyLink()?.handTo(nextLink);
  last.fullscreen().handTo(next.fullscreen());
  // Focus is not to visit the button that opened it, and wake that one's tooltip.
  layerOf(last)!.opener = document.body;

  last.jump('close');
  scrollIntoSight(next.controller.element, !container);
  next.jump('open');

  unlock?.();
  // A listener may have hidden it meanwhile.
  if (!next.controller.isOpen) next.fullscreen().exit();
}

/** Scrolls a closed card into sight, if it is not. `isUnseen` says that the page will be covered. */
function scrollIntoSight(card: Element, isUnseen: boolean): void {
  const before = boxOf(card);
  card.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  // At the window's edge it could lie under a sticky header.
  if (isUnseen && boxOf(card).y !== before.y && before.height < innerHeight)
    card.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
}
