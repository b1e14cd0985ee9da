export type ScrollOffset = [element: Element, left: number, top: number];

export const restoreOffset = ([element, left, top]: ScrollOffset): void =>
  // `instant` overrules `scroll-behavior: smooth`.
  element.scrollTo?.({ left, top, behavior: 'instant' });

export const saveOffset = (element: Element): ScrollOffset => [
  element,
  element.scrollLeft,
  element.scrollTop,
];
