// What a floating button must not cover, and where it covers nothing.
import { overlaps, type Box } from '../../dom/measuring/geometry.js';
import { CONTROL } from '../../dom/controls.js';
import { linesOfText, measurerIn } from '../../dom/measuring/measure.js';
import { renderedChildren } from '../../dom/tree.js';

export interface Obstacle extends Box {
  /** As against text or an icon. */
  isControl: boolean;
}

/** How many boxes and how many controls are looked at. What is near the top comes first. */
const MAX_BOXES = 400;
const MAX_CONTROLS = 60;
/** A box no larger than this, in pixels, is an icon or a tool, and not a surface. */
const SMALL = 72;
/** How far from its corner a button still reads as being in it, in pixels. */
const MAX_SHIFT = 220;

/** These can be used all over, so a button that lies on a large one takes nothing away. */
const SURFACE = ':not(a,button,input,select,textarea,label,summary,[contenteditable])';

/** The controls, text and icons in `region`. Boxes are in the pixels of `measurerIn(element)`. */
export function findObstacles(
  element: HTMLElement,
  region: Box,
  ignored?: Element | null,
): Obstacle[] {
  const measure = measurerIn(element);
  const found: Obstacle[] = [];
  const queue = sample(renderedChildren(element));
  // A control can be placed far from its parent, where the walk below would not look.
  const controls = [...element.querySelectorAll(CONTROL)].slice(0, MAX_CONTROLS);

  const textIn = (node: Element): Obstacle[] =>
    linesOfText(node, 20).map((line) => ({ ...measure(line), isControl: false }));

  found.push(...textIn(element));
  for (const node of queue) {
    const box = measure(node);
    const hasSize = box.width > 0 && box.height > 0;
    if (node === ignored || (hasSize && !overlaps(box, region))) continue;
    const { display, visibility, cursor } = getComputedStyle(node);
    if (display === 'none' || visibility === 'hidden') continue;
    const isSmall = box.height <= SMALL;
    const isLeaf = node.matches('svg,img,canvas') || !node.hasChildNodes();
    if (node.matches(CONTROL)) controls.push(node);
    else if (isSmall && cursor === 'pointer') found.push({ ...box, isControl: true });
    else if (isSmall && isLeaf && box.width <= SMALL) found.push({ ...box, isControl: false });
    found.push(...textIn(node));
    if (queue.length < MAX_BOXES && !isLeaf) queue.push(...sample(renderedChildren(node)));
  }
  for (const control of controls) {
    const box = measure(control);
    if (!overlaps(box, region) || ignored?.contains(control)) continue;
    const isSurface = box.height > SMALL && control.matches(SURFACE);
    if (!isSurface && getComputedStyle(control).visibility !== 'hidden')
      found.push({ ...box, isControl: true });
  }
  return found.filter((box) => box.width > 1 && box.height > 1 && overlaps(box, region));
}

/** Of a long list, the start, and the end where absolute boxes tend to be. */
const sample = (nodes: Element[]): Element[] =>
  nodes.length > 50 ? [...nodes.slice(0, 40), ...nodes.slice(-10)] : nodes;

/** The shortest distance along `direction` (1 is right) after which `box` covers nothing, if one is near. */
export function findFreeShift(box: Box, obstacles: Box[], direction: number): number | undefined {
  for (let distance = 0; distance <= MAX_SHIFT; distance += 2) {
    const moved = { ...box, x: box.x + direction * distance };
    // Once it has to move, it keeps a little away from what it moved for.
    const margin = distance && 6;
    const padded = { ...moved, x: moved.x - margin, width: moved.width + 2 * margin };
    if (moved.x < 0) return;
    if (!obstacles.some((obstacle) => overlaps(obstacle, padded))) return direction * distance;
  }
}
