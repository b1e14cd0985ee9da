import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import type { Undo } from '../../dom/undo.js';
import styles from './force-restyle.css?inline';

/** Takes an element's box away, whatever the page's CSS says. */
export function removeBox(element: Element): Undo {
  adoptStyles(element, styles);
  return borrowAttribute(element, 'data-fullpage-boxless');
}

/** Forces a style recalculation for an element. It keeps its box: no layout comes between. */
export function restyle(element: Element): void {
  // The attribute counts as a change of style only once the browser has read the sheet.
  adoptStyles(element, styles);
  element.getClientRects();
  removeBox(element)();
}
