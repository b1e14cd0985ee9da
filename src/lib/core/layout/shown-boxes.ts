import { walk } from '../../dom/tree.js';

function isShown(box: Element): boolean {
  const { display, position, visibility, opacity } = getComputedStyle(box);
  return display !== 'none' && position !== 'fixed' && visibility !== 'hidden' && opacity !== '0';
}

/** The boxes that show in an element, outermost first, down to those that clip or scroll their content. */
export function findShownBoxes(element: Element): Element[] {
  const MAX_BOXES = 120;
  const enters = (box: Element): boolean =>
    box === element || (isShown(box) && getComputedStyle(box).overflow === 'visible');
  return [...walk([element], MAX_BOXES, enters)].slice(1).filter(isShown);
}
