// The geometry of looking at a picture. A view is the picture's box on the screen.
import { placePicture } from '../../core/motion/unfold.js';
import { clamp, type Box, type Point, type Size } from '../../dom/geometry.js';

/** A file's size in pixels. One that is `scalable` has only a ratio, and is sharp at any size. */
export interface FileSize extends Size {
  scalable?: boolean;
  /** Show all of it, however tall it is. */
  fitsWhole?: boolean;
  /** Let it rest larger than its own pixels. */
  enlarge?: boolean;
  /** How many times its size at rest it can be zoomed to. */
  max?: number;
}

/** A picture this many times as tall as it is wide is for reading, not for taking in whole. */
const TALL = 3;

export const isTall = ({ width, height }: Size): boolean => height / width > TALL;

/** Where a picture lies when it is not zoomed. It is not enlarged beyond its own pixels. */
export function restingView(file: FileSize, area: Box): Box {
  const fills = file.scalable || file.enlarge;
  const whole = placePicture(file, { ...area, fit: fills ? 'contain' : 'scale-down' });
  if (file.fitsWhole || !isTall(file)) return whole;
  const width = fills ? area.width : Math.min(area.width, file.width);
  return constrain({ ...area, width, height: (width * file.height) / file.width }, area);
}

/** The width that a click zooms to, and the most that a pinch can reach. */
export function zoomWidths(file: FileSize, rest: Box): { step: number; most: number } {
  const own = file.scalable ? 0 : file.width;
  return {
    step: clamp(own, rest.width * 2, rest.width * 3),
    most: file.max ? rest.width * file.max : Math.max(file.width * 2, rest.width * 4),
  };
}

/** Centres a view on each axis where it fits, and leaves no gap at an edge where it does not. */
export function constrain(view: Box, area: Box): Box {
  const along = (start: 'x' | 'y', length: 'width' | 'height'): number => {
    const spare = area[length] - view[length];
    if (spare >= 0) return area[start] + spare / 2;
    return clamp(view[start], area[start] + spare, area[start]);
  };
  return { ...view, x: along('x', 'width'), y: along('y', 'height') };
}

/** Scales a view to `width`, keeping the same spot of the picture under `point`. */
export function zoomAbout(view: Box, point: Point, width: number): Box {
  const factor = width / view.width;
  return {
    x: point.x + (view.x - point.x) * factor,
    y: point.y + (view.y - point.y) * factor,
    width,
    height: view.height * factor,
  };
}

export function shift(view: Box, { x, y }: Point): Box {
  return { ...view, x: view.x + x, y: view.y + y };
}

/** How far something follows a pull past its limit: ever less, and never as far as `reach`. */
export const resist = (pull: number, reach: number): number =>
  (pull * reach) / (reach * 2 + Math.abs(pull));

/** A view that is dragged past the edges, as far as it gives. */
export function rubberBand(view: Box, area: Box): Box {
  const held = constrain(view, area);
  return shift(held, {
    x: resist(view.x - held.x, area.width / 2),
    y: resist(view.y - held.y, area.height / 2),
  });
}

/** Where something let go at this velocity, in pixels per millisecond, would come to rest. */
export const momentum = ({ x, y }: Point): Point => ({ x: x * 250, y: y * 250 });

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Whether a box or a point lies within `outer`, give or take the rounding of pixels. */
export function holds(outer: Box, inner: Point & Partial<Size>): boolean {
  const along = (start: 'x' | 'y', length: 'width' | 'height'): boolean =>
    inner[start] > outer[start] - 2 &&
    inner[start] + (inner[length] ?? 0) < outer[start] + outer[length] + 2;
  return along('x', 'width') && along('y', 'height');
}

export const isSameView = (first: Box, second: Box): boolean =>
  (['x', 'y', 'width', 'height'] as const).every(
    (key) => Math.abs(first[key] - second[key]) < 0.01,
  );
