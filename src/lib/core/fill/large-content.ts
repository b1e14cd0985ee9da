import { renderedChildren } from '../../dom/tree.js';

/** Anything lower, in pixels, is a line of text, an icon or a sparkline. */
export const LEAST_HEIGHT = 60;
const MOST_CHILDREN = 40;

/** Whether something in an element is large enough to be given room, or may hold what is. */
export const hasLargeContent = (element: Element): boolean =>
  renderedChildren(element)
    .slice(0, MOST_CHILDREN)
    .some((child) =>
      child.clientHeight ? child.clientHeight >= LEAST_HEIGHT : child.firstElementChild,
    ) || !!element.querySelector('[data-fullpage-fill]');
