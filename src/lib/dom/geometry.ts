export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** In CSS pixels, from the viewport's top left corner. */
export interface Box extends Point, Size {}

/** A box, and how it shows what is in it. */
export interface Framing extends Box {
  /** Corner radii in pixels, clockwise from the top left. */
  radii: number[];
  /** The computed `object-fit`. */
  fit: string;
  /** The computed `object-position`. */
  position: string;
}

export const px = (value: number): string => `${value}px`;

/** Resolves a computed length: `12px`, `50%` or `calc(100% - 12px)`. */
export function resolveLength(length: string, whole: number): number {
  let sum = 0;
  for (const [term, unit] of length.replaceAll(' ', '').matchAll(/-?[\d.]+(?:e[+-]\d+)?(%)?/g)) {
    sum += parseFloat(term) * (unit ? whole / 100 : 1);
  }
  return sum;
}

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value));

export function intersect(first: Box, second: Box): Box {
  const x = Math.max(first.x, second.x);
  const y = Math.max(first.y, second.y);
  const right = Math.min(first.x + first.width, second.x + second.width);
  const bottom = Math.min(first.y + first.height, second.y + second.height);
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

export function overlaps(first: Box, second: Box): boolean {
  const { width, height } = intersect(first, second);
  return width > 0 && height > 0;
}
