import { isInTopLayer } from '../../core/layer/top-layer.js';
import type { Framing } from '../../dom/measuring/geometry.js';
import { boxOf, framingOf, isInSight } from '../../dom/measuring/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { holds } from '../gestures/zoom.js';

/** How a thumbnail shows on the page, with a wrapper's crop and corners; `null` if it does not. */
export function thumbnailFraming(thumbnail: Element): Framing | null {
  let framing = framingOf(thumbnail);
  for (const ancestor of selfAndAncestors(thumbnail).slice(1, -2)) {
    if (getComputedStyle(ancestor).overflow !== 'visible') {
      const { x, y, width, height } = boxOf(ancestor);
      if (holds(framing, { x, y, width, height })) {
        const { radii } = framingOf(ancestor);
        framing = {
          ...framing,
          x,
          y,
          width,
          height,
          radii: radii.map((radius, corner) => Math.max(radius, framing.radii[corner])),
        };
      }
      const middle = {
        x: framing.x + framing.width / 2,
        y: framing.y + framing.height / 2,
        width: 0,
        height: 0,
      };
      // Scrolled out of a carousel or a pane.
      if (width && !holds({ x, y, width, height }, middle)) return null;
    }
    if (isInTopLayer(ancestor)) break;
  }
  return isInSight(framing) ? framing : null;
}
