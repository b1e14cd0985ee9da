import { routeOf } from '../../dom/route.js';
import { restoreOffset, saveOffset } from '../../dom/measuring/scroll-offsets.js';
import { selfAndAncestors } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';

/** Records how far the page, and each box around `element`, is scrolled. The result scrolls them back. */
export function savePageScroll(element: Element): Undo {
  const url = location.href;
  const offsets = selfAndAncestors(element).slice(1).map(saveOffset);
  return () => {
    // After a route change the offsets are the next page's.
    if (element.isConnected && routeOf(url) === routeOf(location.href))
      offsets.forEach(restoreOffset);
  };
}
