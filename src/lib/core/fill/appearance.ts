import type { Size } from '../../dom/geometry.js';
import { measurerIn } from '../../dom/measure.js';

/** What can be seen of a drawing from outside. Lengths are pixels. */
export interface Appearance extends Size {
  /** The units that it is drawn in: a canvas's pixels, or an SVG's `viewBox`. */
  grid?: Size;
  /** Where an SVG's marks end, from its top. */
  bottom?: number;
  /** How far those marks reach out of the SVG. */
  spill: number;
  /** How far they reach over a side of the element. */
  cut: number;
}

/** Not groups, whose box in Firefox takes in the whole viewport of an SVG inside them. */
const SHAPE = 'path,rect,circle,ellipse,line,polygon,polyline,text,image,use';
/** WebKit gives a box also to shapes that are never drawn. */
const MARK = `:is(${SHAPE}):not(:is(defs,clipPath,mask,marker,pattern,symbol) *)`;
const MAX_MARKS = 200;

export function appearanceOf(drawing: Element, element: HTMLElement): Appearance {
  const measure = measurerIn(element);
  const { x, y, width, height } = measure(drawing);
  const all = drawing.matches('svg') ? [...drawing.querySelectorAll(MARK)] : [];
  const marks = all
    .filter((_, index) => index % Math.ceil(all.length / MAX_MARKS) === 0)
    .map(measure)
    .filter((mark) => mark.width || mark.height);
  const grid = drawing.matches('canvas')
    ? (drawing as HTMLCanvasElement)
    : (drawing as SVGSVGElement).viewBox?.baseVal;
  const left = Math.min(...marks.map((mark) => mark.x));
  const right = Math.max(...marks.map((mark) => mark.x + mark.width));
  const top = Math.min(...marks.map((mark) => mark.y));
  const bottom = Math.max(...marks.map((mark) => mark.y + mark.height));
  return {
    width,
    height,
    grid: grid?.height ? { width: grid.width, height: grid.height } : undefined,
    bottom: marks.length ? bottom - y : undefined,
    spill: Math.max(0, x - left, right - x - width, y - top, bottom - y - height),
    cut: Math.max(0, -left, right - element.offsetWidth),
  };
}

export const ratioOf = ({ width, height }: Size): number => width / height;

export const hasSameRatio = (first: Size, second: Size): boolean =>
  Math.abs(ratioOf(first) / ratioOf(second) - 1) < 0.025;

export const isUndistorted = ({ grid, ...size }: Appearance): boolean =>
  !grid || hasSameRatio(grid, size);
