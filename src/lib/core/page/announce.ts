import { selfAndAncestors } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import { hasFocusInside } from '../keyboard/focus.js';

/** Has a screen reader say something about an element, without moving focus. */
export function announce(element: Element, text: string): Undo {
  /** A screen reader reads only what changes in a live region that it knows of already. */
  const DELAY = 150;
  /** Then it has been read, and would only be in the way of someone who browses. */
  const LIFETIME = 3000;
  const region = document.createElement('div');
  region.ariaLive = 'polite';
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0';
  // Outside a modal dialog it would be inert.
  const dialog = selfAndAncestors(element)
    .slice(1)
    .find((node) => node.matches('dialog'));
  (dialog ?? document.body).append(region);
  const remove = (): void => region.remove();
  return undoAll(
    remove,
    afterTask(() => (region.textContent = text), DELAY),
    afterTask(remove, LIFETIME),
  );
}

/**
 * Whether a screen reader would hear nothing of opening and closing, since focus does not move.
 * Firefox reports the focus anew whenever an element around it enters or leaves the top layer.
 */
export const goesUnheard = (element: Element): boolean =>
  hasFocusInside(element) && !('mozInnerScreenX' in window);

/** For when all is put back, and no live region may be left on the page. Not every browser has it. */
export const notify = (element: Element, text: string): void =>
  (element as { ariaNotify?(text: string): void }).ariaNotify?.(text);
