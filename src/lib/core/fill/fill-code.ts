import { Lazy } from '../../dom/lazy.js';
import { MIN_HEIGHT, MIN_WIDTH } from '../../dom/measuring/measure.js';
import { walk } from '../../dom/walk.js';

const MAX_BOXES = 100;

export const fillCode = /* @__PURE__ */ new Lazy(() => import('./fill.js'));

export type FillCode = typeof fillCode;

/** False for a picture, an iframe or a few lines of text, which have no use for the chunk. */
export function needsFillCode(element: Element): boolean {
  const boxes = [...walk([element], MAX_BOXES)];
  const isLarge = (box: Element): boolean =>
    box.matches('svg')
      ? box.clientWidth >= MIN_WIDTH
      : box !== element && box.clientHeight >= MIN_HEIGHT;
  return (
    element.scrollHeight > Math.min(innerHeight, element.clientHeight + 1) ||
    element.matches('pre,table,canvas,svg') ||
    !!element.querySelector('pre,table,[data-fullpage-fill]') ||
    boxes.some((box) => isLarge(box) || (box.clientWidth && box.scrollWidth > box.clientWidth + 1))
  );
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
