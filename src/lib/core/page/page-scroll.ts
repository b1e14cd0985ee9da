import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { routeOf } from '../../dom/route.js';
import { eventPath, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { adoptLayerStyles } from '../layer/layer-styles.js';

/** Stops the page from scrolling, without laying it out again. */
export function lockScroll(): Undo {
  const root = document.documentElement;
  const { width, overflow } = getComputedStyle(root);
  const windowWidth = innerWidth;
  adoptLayerStyles(root);
  // While the root's overflow is visible, the viewport takes the body's. Changing the root's would
  // turn such a body into a scroller of its own, and lose the page's offset.
  const bodyRules =
    overflow === 'visible' && getComputedStyle(document.body).overflow !== 'visible';
  // Without this the page would reflow into the room that the scrollbar leaves. Wider than a phone
  // that is turned upright, it would be shown scaled down.
  const releaseWidth = holdStyles(root, {
    width: root.offsetWidth > root.clientWidth ? width : `min(${width},100%)`,
    scrollbarGutter: 'auto',
  });
  return undoAll(
    releaseWidth,
    listen(window, 'resize', () => innerWidth !== windowWidth && releaseWidth()),
    // Chromium tries a layout without the scrollbar first, which costs nothing while this is held.
    () => root.offsetWidth,
    borrowAttribute(bodyRules ? document.body : root, 'data-fullpage-lock'),
  );
}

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

/** Records how far the page, and each box around `element`, is scrolled. The result scrolls them back. */
export function savePageScroll(element: Element): Undo {
  const url = location.href;
  const boxes = selfAndAncestors(element).slice(1);
  const offsets = boxes.map((box) => ({ left: box.scrollLeft, top: box.scrollTop }));
  return () => {
    // After a route change the offsets are the next page's.
    if (!element.isConnected || routeOf(url) !== routeOf(location.href)) return;
    boxes.forEach((box, index) => box.scrollTo?.({ ...offsets[index], behavior: 'instant' }));
  };
}
