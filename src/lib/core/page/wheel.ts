import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

const scrolls = (element: Element): boolean =>
  element.scrollHeight > element.clientHeight &&
  /auto|scroll/.test(getComputedStyle(element).overflowY);

/**
 * Keeps the wheel from code that scrolls the locked page by script, and cancels the browser's own
 * scrolling. Such code listens on the window, or on the document. So does React when it renders a
 * whole page, so the document still gets a wheel event that has nothing to scroll.
 */
export function keepWheelFromPage(): Undo {
  const { body, documentElement } = document;
  function onwheel(event: Event): void {
    if (!body.closest('[data-fullpage-lock]')) return;
    const isAtEnd = event.currentTarget === document;
    if (isAtEnd || eventPath(event).slice(0, -2).some(scrolls)) event.stopPropagation();
  }
  return undoAll(
    listen(documentElement, 'wheel', onwheel, { passive: true }),
    listen(document, 'wheel', onwheel, { passive: true }),
  );
}
