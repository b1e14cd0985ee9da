import { px, type Box } from '../../dom/geometry.js';
import { zoomOf } from '../../dom/measure.js';
import type { Undo } from '../../dom/undo.js';
import { holdVariables } from './force-styles.js';

/** A box in CSS lengths, where a percentage is of the viewport. */
export type Bounds = Record<keyof Box, string>;

export const boundsOf = ({ x, y, width, height }: Box): Bounds => ({
  x: px(x),
  y: px(y),
  width: px(width),
  height: px(height),
});

/** `willLock` says that the page's scrollbars are about to go, or just came back. */
export function windowBounds(willLock: boolean): Bounds {
  const { clientWidth, clientHeight } = document.documentElement;
  // Reaching under the scrollbars from the start saves the content a second resize.
  const whole = (size: number, free: number): string =>
    willLock && size > free ? `max(100%,${size}px)` : '100%';
  const [width, height] = [whole(innerWidth, clientWidth), whole(innerHeight, clientHeight)];
  return { x: '0px', y: '0px', width, height };
}

/** The same lengths for an element under a CSS `zoom`, whose pixels are not the viewport's. */
export const unzoom = (length: string, zoom: number): string =>
  zoom === 1 ? length : length.replace(/-?[\d.]+(?=px)/g, (number) => `${+number / zoom}`);

/** The custom properties that place a lifted element, or the lightbox's frame. Numbers are pixels. */
export const boundsToStyles = (bounds: Bounds | Box, zoom = 1): Record<string, string> =>
  Object.fromEntries(
    (['x', 'y', 'width', 'height'] as const).map((name) => {
      const length = bounds[name];
      return [`--fullpage-${name}`, unzoom(typeof length === 'number' ? px(length) : length, zoom)];
    }),
  );

/** For an element whose inline styles are the library's own. */
export function setBoundsOf(element: HTMLElement, bounds: Bounds | Box): void {
  for (const entry of Object.entries(boundsToStyles(bounds))) element.style.setProperty(...entry);
}

export const holdBounds = (element: Element, bounds: Bounds): Undo =>
  holdVariables(element, boundsToStyles(bounds, zoomOf(element)));
