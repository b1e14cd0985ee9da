import type { Undo } from './undo.js';

type Offset = [element: Element, left: number, top: number];

export const scrollBack = ([element, left, top]: Offset): void =>
  // `instant` overrules `scroll-behavior: smooth`.
  element.scrollTo?.({ left, top, behavior: 'instant' });

export const offsetOf = (element: Element): Offset => [
  element,
  element.scrollLeft,
  element.scrollTop,
];

/** Everything in `root`, itself included, that is scrolled away from its start. */
export function findScrolled(root: Element): Offset[] {
  const found: Offset[] = [];
  const visit = (element: Element): void => {
    if (element.scrollTop || element.scrollLeft) found.push(offsetOf(element));
    if (element.shadowRoot) [...element.shadowRoot.children].forEach(visit);
    for (let child = element.firstElementChild; child; child = child.nextElementSibling)
      visit(child);
  };
  visit(root);
  return found;
}

/**
 * A scroller that grows has less to scroll, and the browser forgets the rest. Call this once the
 * element has grown. The result runs `shrink`, and puts back the offsets that nobody changed.
 */
export function rememberScroll(before: Offset[], shrink: Undo): Undo {
  before.forEach(scrollBack);
  const grown = before.map(([element]) => offsetOf(element));
  return () => {
    const untouched = before.filter(
      ([element], index) =>
        element.scrollLeft === grown[index][1] && element.scrollTop === grown[index][2],
    );
    shrink();
    untouched.forEach(scrollBack);
  };
}
