// Measuring an element's content as it is laid out, whatever transform or zoom it is seen through.
import { intersect } from './boxes.js';
import type { Box, Size } from './geometry.js';
import { boxOf, isOutOfFlow } from './measure.js';
import { hasOwnText, renderedChildren, selfAndAncestors } from '../tree.js';

export type Measurer = (subject: Element | DOMRect) => Box;

/** Gives boxes in the element's own CSS pixels, from the corner of its border box. */
export function measurerIn(element: HTMLElement): Measurer {
  const outer = element.getBoundingClientRect();
  const ratio = outer.width / element.offsetWidth || 1;
  // `offsetWidth` is rounded, which is no scale.
  const scale = Math.abs(outer.width - element.offsetWidth) < 1 ? 1 : ratio;
  return (subject) => {
    const { x, y, width, height } =
      'nodeType' in subject ? subject.getBoundingClientRect() : subject;
    return {
      x: (x - outer.x) / scale,
      y: (y - outer.y) / scale,
      width: width / scale,
      height: height / scale,
    };
  };
}

/** The size of the border box. The rectangle has the fractions, but also every ancestor's transform. */
export function layoutSizeOf(element: HTMLElement): Size {
  const { width, height } = element.getBoundingClientRect();
  const exact = (size: number, rounded = size): number =>
    Math.abs(size - rounded) > 1 ? rounded : size;
  return { width: exact(width, element.offsetWidth), height: exact(height, element.offsetHeight) };
}

/** The children that take up room. Of a long list, only both ends are looked at. */
export function flowChildren(element: Element): Element[] {
  const all = renderedChildren(element);
  const ends = all.length > 40 ? [...all.slice(0, 20), ...all.slice(-20)] : all;
  return ends.flatMap((child) => {
    if (getComputedStyle(child).display === 'contents') return flowChildren(child);
    return child.getBoundingClientRect().height > 0 && !isOutOfFlow(child) ? [child] : [];
  });
}

/** False for a box that places all that it shows by itself, as a map does. */
export const hasFlowContent = (element: Element): boolean =>
  flowChildren(element).length > 0 || hasOwnText(element);

/** The part of the window, and a little more, that an element's clipping ancestors let it show in. */
export function visibleAreaOf(element: Element): Box {
  const margin = 24;
  let area = {
    x: -margin,
    y: -margin,
    width: innerWidth + 2 * margin,
    height: innerHeight + 2 * margin,
  };
  for (const node of selfAndAncestors(element).slice(1)) {
    const { overflowY, display } = getComputedStyle(node);
    const clips = overflowY !== 'visible' && !/^(inline|contents)$/.test(display);
    // The body's and the root's overflow are the viewport's.
    if (clips && !node.matches('html,body')) area = intersect(area, boxOf(node));
  }
  return area;
}
