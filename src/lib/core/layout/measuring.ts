import { borrowAttribute } from '../../dom/attributes.js';
import type { Undo } from '../../dom/undo.js';

/**
 * Lays a box out another way, to see what it does. `fill.css` has the rules. An `'unscrolled'` box has
 * no scrollbars, and a `'natural'` one is also as tall as its content. The others ignore their content.
 */
export const measuring = (box: Element, way: 'unscrolled' | 'natural' | 'size' | 'empty'): Undo =>
  borrowAttribute(box, 'data-fullpage-measuring', way);
