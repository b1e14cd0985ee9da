import type { Undo } from '../undo.js';

export type ScrollOffset = [element: Element, left: number, top: number];

export const restoreOffset = ([element, left, top]: ScrollOffset): void =>
  // `instant` overrules `scroll-behavior: smooth`.
  element.scrollTo?.({ left, top, behavior: 'instant' });

export const saveOffset = (element: Element): ScrollOffset => [
  element,
  element.scrollLeft,
  element.scrollTop,
];

/** Leaves out what comes by the thousand and hardly ever scrolls: asking is slow. */
const MAY_SCROLL = ':not(tr,td,th,a,span,b,i,em,strong,option,svg *)';

/** Everything in `root`, itself included, that is scrolled away from its start. */
export function findScrolled(root: Element): ScrollOffset[] {
  const found: ScrollOffset[] = [];
  const visit = (element: Element): void => {
    if (element.scrollTop || element.scrollLeft) found.push(saveOffset(element));
    element.shadowRoot?.querySelectorAll(MAY_SCROLL).forEach(visit);
  };
  visit(root);
  root.querySelectorAll(MAY_SCROLL).forEach(visit);
  return found;
}

/** Whether a scroller is where it was, or as near to that as its size now allows. */
function isUntouched([element, left, top]: ScrollOffset): boolean {
  const isNear = (now: number, before: number, most: number): boolean =>
    Math.abs(Math.abs(now) - Math.min(Math.abs(before), most)) <= 1;
  return (
    isNear(element.scrollLeft, left, element.scrollWidth - element.clientWidth) &&
    isNear(element.scrollTop, top, element.scrollHeight - element.clientHeight)
  );
}

/**
 * A scroller that grows has less to scroll, and the browser forgets the rest. Call this once the
 * element has grown. The result runs `shrink`, and puts back the offsets that nobody changed.
 */
export function rememberScroll(before: ScrollOffset[], shrink: Undo): Undo {
  before.forEach(restoreOffset);
  return () => {
    const untouched = before.filter(isUntouched);
    shrink();
    untouched.forEach(restoreOffset);
  };
}
