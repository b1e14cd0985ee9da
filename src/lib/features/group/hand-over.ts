import { lockScroll } from '../../core/page/scroll-lock.js';
import { layerOf, type Member } from './members.js';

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
