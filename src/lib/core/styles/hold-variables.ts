import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import type { Undo } from '../../dom/undo.js';

/** Like `holdStyles`, for custom properties that the element's own rules use. */
export function holdVariables(element: Element, variables: Record<string, string>): Undo {
  // For an animation alone WebKit does not resolve `var()` anew. A selector that changes makes it.
  borrowAttribute(element, 'data-fullpage-restyle')();
  return holdStyles(element, variables);
}
