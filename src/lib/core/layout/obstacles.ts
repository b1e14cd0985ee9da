// What the exit button and a notch must not cover.
import { CONTROL } from '../../dom/controls.js';
import { overlaps, type Box } from '../../dom/geometry.js';
import { linesOfText, measurerIn } from '../../dom/measure.js';
import { renderedChildren } from '../../dom/tree.js';
import { safeAreaOf } from './safe-area.js';

export interface Obstacle extends Box {
  /** As against text or an icon. */
  isControl: boolean;
}

/** A box no larger than this, in pixels, is an icon or a tool, and not a surface. */
const SMALL = 72;

/** The buttons that `<FullPage>` has inside it. */
export const cornerOf = (element: Element): HTMLElement | null =>
  element.querySelector(':scope > [data-fullpage-controls]');

/** The controls, text and icons in `region`. Boxes are in the pixels of `measurerIn(element)`. */
export function findObstacles(
  element: HTMLElement,
  region: Box,
  ignored = cornerOf(element),
): Obstacle[] {
  /** How many boxes and how many controls are looked at. What is near the top comes first. */
  const MAX_BOXES = 400;
  const MAX_CONTROLS = 60;
  /** Any other large control can be used all over, so a button that lies on it takes nothing away. */
  const FIELD = 'a[href],button,input,select,textarea,label,summary,[contenteditable]';
  const measure = measurerIn(element);
  const textIn = (node: Element): Obstacle[] =>
    linesOfText(node, 20).map((line) => ({ ...measure(line), isControl: false }));
  const found = textIn(element);
  // A control can be placed far from its parent, where the walk would not look.
  const controls = [...element.querySelectorAll(CONTROL)].slice(0, MAX_CONTROLS);
  const queue = new Set([...controls, ...sample(element)]);
  for (const node of queue) {
    const box = measure(node);
    if (ignored?.contains(node) || (box.width && box.height && !overlaps(box, region))) continue;
    const { display, visibility, cursor } = getComputedStyle(node);
    if (display === 'none' || visibility === 'hidden') continue;
    const isSmall = box.height <= SMALL;
    const isLeaf = node.matches('svg,img,canvas') || !node.hasChildNodes();
    const isControl = isSmall ? node.matches(CONTROL) || cursor === 'pointer' : node.matches(FIELD);
    if (isControl || (isSmall && isLeaf && box.width <= SMALL)) found.push({ ...box, isControl });
    found.push(...textIn(node));
    if (queue.size < MAX_BOXES && !isLeaf) for (const child of sample(node)) queue.add(child);
  }
  return found.filter((box) => box.width > 1 && box.height > 1 && overlaps(box, region));
}

/** Of a long list, the start, and the end where absolute boxes tend to be. */
function sample(parent: Element): Element[] {
  const nodes = renderedChildren(parent);
  return nodes.length > 50 ? [...nodes.slice(0, 40), ...nodes.slice(-10)] : nodes;
}

/** The safe area's insets on the sides where they would hide a control or text, and 0 elsewhere. */
export function safeAreaInsets(element: HTMLElement): number[] {
  const insets = safeAreaOf(element);
  const [top, right, bottom, left] = insets;
  const { offsetWidth: width, offsetHeight: height } = element;
  const strips = [
    { x: 0, y: 0, width, height: top },
    { x: width - right, y: 0, width: right, height },
    { x: 0, y: height - bottom, width, height: bottom },
    { x: 0, y: 0, width: left, height },
  ];
  return insets.map((inset, side) =>
    inset && findObstacles(element, strips[side])[0] ? inset : 0,
  );
}
