// The subdivided plane, as numbers. Nothing here knows of WebGL.
import { clamp, type Box, type Point } from '../../dom/geometry.js';
import type { Settings } from './options.js';
import { activate, localProgress } from './timing.js';
import { transform } from './transformation.js';

/** Cells along each side. */
export const CELLS = 48;

export const SPOTS: Point[] = Array.from({ length: (CELLS + 1) ** 2 }, (_, index) => ({
  x: (index % (CELLS + 1)) / CELLS,
  y: Math.floor(index / (CELLS + 1)) / CELLS,
}));

/** Where a point of the screen lies in a box, or the nearest spot that does; with none, the middle. */
export const spotIn = (box: Box, point: Point | null): Point => ({
  x: point ? clamp((point.x - box.x) / box.width, 0, 1) : 0.5,
  y: point ? clamp((point.y - box.y) / box.height, 0, 1) : 0.5,
});

/** Gives a function from progress to vertices: x and y on the screen, and the vertex's own progress. */
export function planPlane(
  { activation, timing, transformation }: Settings,
  from: Box,
  to: Box,
  pointer: Point,
): (progress: number) => Float32Array {
  const ranks = activate(activation, SPOTS, pointer);
  const vertices = new Float32Array(SPOTS.length * 3);
  return (progress) => {
    SPOTS.forEach((spot, index) => {
      const share = localProgress(timing, ranks[index], progress);
      const between = (name: keyof Box): number => from[name] + (to[name] - from[name]) * share;
      const { x, y } = transform(transformation, spot, share);
      vertices[index * 3] = between('x') + x * between('width');
      vertices[index * 3 + 1] = between('y') + y * between('height');
      vertices[index * 3 + 2] = share;
    });
    return vertices;
  };
}
