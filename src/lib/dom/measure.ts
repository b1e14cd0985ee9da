import { resolveLength, type Box, type Framing, type Size } from './geometry.js';
import { linesOf } from './lines.js';
import { hasOwnText, renderedChildren, selfAndAncestors } from './tree.js';
import type { Undo } from './undo.js';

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

/** Whether nothing should move: the visitor prefers reduced motion, or this is a test's DOM. */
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

/** Gives boxes in the element's own CSS pixels, from its border box's corner, whatever scales it. */
export function measurerIn(element: HTMLElement): (subject: Element | DOMRect) => Box {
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

/** The lines of an element's own text, among its first `limit` child nodes. */
export const linesOfText = (element: Element, limit?: number): DOMRect[] =>
  [...element.childNodes]
    .slice(0, limit)
    .filter((node) => node.nodeType === Node.TEXT_NODE && node.textContent!.trim())
    .flatMap(linesOf);

/** In pixels, clockwise from the top. */
export function paddingOf(element: Element): number[] {
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(element);
  return [paddingTop, paddingRight, paddingBottom, paddingLeft].map(parseFloat);
}

export function contentWidthOf(element: Element): number {
  const [, right, , left] = paddingOf(element);
  return element.clientWidth - left - right;
}

/** Anything smaller, in pixels, is a line of text, an icon or a sparkline. */
export const MIN_WIDTH = 120;
export const MIN_HEIGHT = 60;
