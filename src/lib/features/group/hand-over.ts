import { lockScroll } from '../../core/page/scroll-lock.js';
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
  next.jump('open');

  unlock?.();
  // A listener may have hidden it meanwhile.
  if (!next.controller.isOpen) next.fullscreen().exit();
}
