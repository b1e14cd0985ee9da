import { resolveLength, type Box, type Framing } from './geometry.js';
import { selfAndAncestors } from '../tree.js';
import type { Undo } from '../undo.js';

/** The CSS `zoom` that an element is under, its own included. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  selfAndAncestors(element).reduce((zoom, node) => zoom * (+getComputedStyle(node).zoom || 1), 1);

export function boxOf(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  // WebKit, which has no `currentCSSZoom`, gives the rectangle in the element's own zoomed pixels.
  const scale = element.currentCSSZoom ? 1 : zoomOf(element);
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

export function framingOf(element: Element): Framing {
  const box = boxOf(element);
  const style = getComputedStyle(element);
  const side = Math.min(box.width, box.height);
  const radii = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => {
    const [radius] = style.getPropertyValue(`border-${corner}-radius`).split(' ');
    return Math.min(side / 2, resolveLength(radius, side));
  });
  return { ...box, radii, fit: style.objectFit, position: style.objectPosition };
}

export const isInSight = ({ x, y, width, height }: Box): boolean =>
  width * height > 0 && x < innerWidth && y < innerHeight && x + width > 0 && y + height > 0;

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';

/** Whether nothing should travel: the visitor has asked for less motion, or this is a test's DOM. */
export const prefersReducedMotion = (): boolean =>
  !document.getAnimations || matchMedia('(prefers-reduced-motion)').matches;

export function watchSize(
  elements: Element | Element[],
  listener: () => void,
  options?: ResizeObserverOptions,
): Undo | undefined {
  // jsdom, where users test their components, has no ResizeObserver.
  if (!globalThis.ResizeObserver) return;
  const observer = new ResizeObserver(listener);
  for (const element of [elements].flat()) observer.observe(element, options);
  return () => observer.disconnect();
}

/** Whether it is laid out, which it may be without being seen. */
export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

export const isVisible = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true, opacityProperty: true }) ??
  (isRendered(element) && getComputedStyle(element).visibility === 'visible');

export const isOutOfFlow = (element: Element): boolean =>
  /fixed|absolute/.test(getComputedStyle(element).position);
