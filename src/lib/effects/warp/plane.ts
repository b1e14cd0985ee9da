// The subdivided plane, as numbers. Nothing here knows of WebGL.
import {
  clamp,
  placePicture,
  type Box,
  type Framing,
  type Point,
  type Size,
} from '../../dom/measuring/geometry.js';
import { activate } from './activation.js';
import type { Settings } from './options.js';
import { localProgress } from './timing.js';
import { transform } from './transformation.js';

/** Cells along each side. */
export const CELLS = 48;

export const SPOTS: Point[] = Array.from({ length: (CELLS + 1) ** 2 }, (_, index) => ({
  x: (index % (CELLS + 1)) / CELLS,
  y: Math.floor(index / (CELLS + 1)) / CELLS,
}));

/** One end of the animation: where the whole picture lies, and the part of that which shows. */
export interface End {
  whole: Box;
  shown: Box;
}

export function endOf(picture: Size, frame: Box & Partial<Framing>): End {
  const whole = placePicture(picture, frame);
  const [x, y] = [Math.max(whole.x, frame.x), Math.max(whole.y, frame.y)];
  const width = Math.min(whole.x + whole.width, frame.x + frame.width) - x;
  const height = Math.min(whole.y + whole.height, frame.y + frame.height) - y;
  return { whole, shown: { x, y, width, height } };
}

/** Where a point of the screen lies in a box, or the nearest spot that does. */
export const spotIn = (box: Box, { x, y }: Point): Point => ({
  x: clamp((x - box.x) / box.width, 0, 1),
  y: clamp((y - box.y) / box.height, 0, 1),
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
