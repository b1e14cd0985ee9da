import { isInTopLayer } from '../../core/layer/top-layer.js';
import type { Framing } from '../../dom/geometry.js';
import { boxOf, framingOf, isInSight } from '../../dom/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { centreOf, holds } from '../gestures/zoom.js';

/** How a thumbnail shows on the page, with a wrapper's crop and corners; `null` if it does not. */
export function thumbnailFraming(thumbnail: Element): Framing | null {
  let framing = framingOf(thumbnail);
  for (const ancestor of selfAndAncestors(thumbnail).slice(1, -2)) {
    if (getComputedStyle(ancestor).overflow !== 'visible') {
      const box = boxOf(ancestor);
      if (holds(framing, box)) {
        const radii = framingOf(ancestor).radii.map((own, at) => Math.max(own, framing.radii[at]));
        framing = { ...framing, ...box, radii };
      }
      // Scrolled out of a carousel or a pane.
      if (box.width && !holds(box, centreOf(framing))) return null;
    }
    if (isInTopLayer(ancestor)) break;
  }
  return isInSight(framing) ? framing : null;
}
