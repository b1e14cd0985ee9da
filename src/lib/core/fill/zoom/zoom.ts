import { Lazy } from '../../../dom/lazy.js';
import type { Size } from '../../../dom/measuring/geometry.js';
import { layoutSizeOf } from '../../../dom/measuring/measure.js';

export const zoomCode = /* @__PURE__ */ new Lazy(() => import('./magnify.js'));

/** The size to magnify: the padding box, with all that it scrolls. Call it in the page. */
export function sizeToMagnify(element: HTMLElement): Size {
  const { clientLeft, clientTop, clientHeight, scrollHeight } = element;
  const { width, height } = layoutSizeOf(element);
  const scrolled = /auto|scroll/.test(getComputedStyle(element).overflowY)
    ? scrollHeight - clientHeight
    : 0;
  return { width: width - 2 * clientLeft, height: height - 2 * clientTop + scrolled };
}
