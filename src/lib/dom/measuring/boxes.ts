import type { Box } from './geometry.js';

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
