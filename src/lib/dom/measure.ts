import { resolveLength, type Box, type Framing } from './geometry.js';
import type { Undo } from './undo.js';

export function boxOf(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height };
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

/** Whether nothing should travel: the visitor has asked for less motion, or this is jsdom. */
export const prefersReducedMotion = (): boolean =>
  !document.body.animate || matchMedia('(prefers-reduced-motion)').matches;

export function watchSize(element: Element, listener: () => void): Undo | undefined {
  // jsdom, where users test their components, has no ResizeObserver.
  if (!globalThis.ResizeObserver) return;
  const observer = new ResizeObserver(listener);
  observer.observe(element);
  return () => observer.disconnect();
}
