import { Lazy } from '../../dom/lazy.js';
import type { Size } from '../../dom/geometry.js';
import { layoutSizeOf, MIN_HEIGHT, MIN_WIDTH } from '../../dom/measure.js';
import { walk } from '../../dom/tree.js';

export const fillCode = /* @__PURE__ */ new Lazy(() => import('./fill.js'));

export type FillCode = typeof fillCode;

/** False for a picture, an iframe or a few lines of text, which have no use for the chunk. */
export function needsFillCode(element: Element): boolean {
  const MAX_BOXES = 100;
  const CONTENT = 'pre,table,canvas,[data-fullpage-fill]';
  const { top, left } = element.getBoundingClientRect();
  const needsIt = (box: Element): boolean => {
    const { x, y, width, height } = box.getBoundingClientRect();
    const isLarge = box.matches('svg')
      ? width >= MIN_WIDTH
      : box !== element && height >= MIN_HEIGHT;
    const overflows = box.clientWidth > 0 && box.scrollWidth > box.clientWidth + 1;
    const overhangs = width > 1 && (x < left - 1 || y < top - 1);
    return isLarge || overflows || overhangs || box.matches(CONTENT);
  };
  const isLong = element.scrollHeight > Math.min(innerHeight, element.clientHeight + 1);
  return isLong || [...walk([element], MAX_BOXES)].some(needsIt);
}

/** Fetches the chunk ahead of the first opening, if this element will need it. */
export function prepareFill(element: Element, code: FillCode): void {
  // Once it is here for one element, the others are spared the layout that asking takes.
  if (!code.module && !needsFillCode(element)) return;
  code.use(
    ({ adoptFillStyles }) => void adoptFillStyles(element),
    () => {},
  );
}

export const zoomCode = /* @__PURE__ */ new Lazy(() => import('../zoom/magnify.js'));

/** The size to magnify: the padding box, with all that it scrolls. Call it in the page. */
export function sizeToMagnify(element: HTMLElement): Size {
  const { clientLeft, clientTop, clientHeight, scrollHeight } = element;
  const { width, height } = layoutSizeOf(element);
  const scrolled = /auto|scroll/.test(getComputedStyle(element).overflowY)
    ? scrollHeight - clientHeight
    : 0;
  return { width: width - 2 * clientLeft, height: height - 2 * clientTop + scrolled };
}
