import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import type { Undo } from '../../dom/undo.js';
import styles from './print.css?inline';

/** Marks the element that is to be printed without the page, or one of its ancestors. */
export function markForPrint(node: Element, element: Element): Undo {
  const role = node === element ? 'self' : node === document.documentElement ? 'root' : 'around';
  adoptStyles(node, styles);
  return borrowAttribute(node, 'data-fullpage-printed', role);
}
