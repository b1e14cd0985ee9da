// No API tells which box the page's author gave a height. This finds out by trying, in the open element.
import { borrowAttribute } from '../../dom/attributes.js';
import { isOutOfFlow, measurerIn } from '../../dom/measuring/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { forceStyles } from '../../dom/hold-styles.js';
import { holdHeight } from '../layout/closed-size.js';
import { hasSameRatio, ratioOf } from './appearance.js';
import { chooseMain } from './find-parts.js';
import { boxesOf, innermostOf, type Part, type Shape } from './part.js';

/** How many pixels a box is grown by, to see what follows it. */
const TRIAL = 100;
/** WebKit resolves a height in percent a few pixels differently in a flex item that has a ratio. */
const ROUNDING = 8;
/** What is in a box no wider than this for its height is often round, and gains nothing by stretching. */
const SQUARE = 1.25;

export const hideScrollbars = (element: Element): Undo =>
  forceStyles(element, { overflow: 'hidden' });

/** Lets the element be as tall as its content, and as wide inside as it will be once that fits. */
export const useNaturalHeight = (element: Element): Undo =>
  undoAll(hideScrollbars(element), borrowAttribute(element, 'data-fullpage-measuring', 'height'));

export const hasAspectRatio = (box: Element): boolean =>
  /^\d/.test(getComputedStyle(box).aspectRatio);

const isCapped = (box: Element): boolean => getComputedStyle(box).maxHeight.endsWith('px');

/** Settles how each new part is first tried, and returns those that can use the room. */
export function prepareParts(element: HTMLElement, found: Part[]): Part[] {
  const heightOf = (box: Element): number => measurerIn(element)(box).height;
  for (const part of found) part.attempt.sizesDrawing ||= isSizedByCss(part, element);
  const showScrollbars = hideScrollbars(element);
  const heights = found.map((part) => heightOf(innermostOf(part)));
  const release = undoAll(showScrollbars, useNaturalHeight(element));
  found.forEach((part, index) => {
    const box = innermostOf(part);
    part.followsElement =
      Math.abs(heightOf(box) - heights[index]) > ROUNDING && ![box, part.drawing].some(isCapped);
  });

  const authored = findAuthored(element, found);
  const isMainBox = ({ drawing, wrappers }: Part): boolean =>
    authored.has(drawing) && !wrappers.some((box) => authored.has(box));
  const parts =
    found[0].kind === 'box'
      ? chooseMain(
          found.filter((part) => isMainBox(part) && contentFollows(part.drawing)),
          element,
        )
      : found;
  for (const part of parts) {
    part.sized = findBoxesToSize(part, authored, element);
    part.attempt.shape = firstShape(part, element);
    part.followsElement &&= part.attempt.shape === 'stretch';
  }
  release();
  return parts;
}

/** Whether a canvas or a bare SVG has followed the element's width with no script having run. */
function isSizedByCss({ drawing, closed, wrappers }: Part, element: HTMLElement): boolean {
  const hasFollowed = measurerIn(element)(drawing).width > closed.get(drawing)!.width + 1;
  const isPlacedByPage = wrappers.length === closed.size - 1 && !isOutOfFlow(drawing);
  return hasFollowed && isPlacedByPage && !drawing.style.width.endsWith('px');
}

/** The boxes that keep a height when they are laid out as if they were empty. */
function findAuthored(element: HTMLElement, parts: Part[]): Set<Element> {
  const boxes = parts.flatMap((part) => boxesOf(part).map((box) => ({ box, part })));
  const release = undoAll(
    ...boxes.map(({ box }) => borrowAttribute(box, 'data-fullpage-measuring', 'empty')),
  );
  const measure = measurerIn(element);
  const authored = boxes.filter(
    ({ box, part }) =>
      hasAspectRatio(box) ||
      isCapped(box) ||
      measure(box).height > part.closed.get(box)!.height * 0.9,
  );
  release();
  return new Set(authored.map(({ box }) => box));
}

/** True of panes, of bars with a height in percent and of what is centred, but not of prose. */
function contentFollows(box: HTMLElement): boolean {
  const range = new Range();
  range.selectNodeContents(box);
  const foot = (): number => range.getBoundingClientRect().bottom - box.getBoundingClientRect().top;
  const before = foot();
  const release = holdHeight(box, box.offsetHeight + TRIAL);
  const follows = foot() > before + 1;
  release();
  return follows;
}

/** From the outside in: each box with a height of its own, unless it follows one around it. */
function findBoxesToSize(part: Part, authored: Set<Element>, element: HTMLElement): HTMLElement[] {
  const heightOf = (box: Element): number => measurerIn(element)(box).height;
  const candidates = boxesOf(part).filter((box) => authored.has(box) || box === innermostOf(part));
  const heights = candidates.map(heightOf);
  const undos: Undo[] = [];
  const sized = candidates.filter((box, index) => {
    const follows = heightOf(box) > heights[index] + 1 && !isCapped(box);
    if (!follows) undos.push(holdHeight(box, heights[index] + TRIAL));
    return !follows;
  });
  undoAll(...undos)();
  return sized;
}

/** A ratio is kept, unless there is a drawing that may be seen to redraw in another. */
function firstShape(part: Part, element: HTMLElement): Shape {
  const { drawing, attempt, kind, closedAppearance, sized } = part;
  const isPicture = 'img,svg[viewBox]:not([preserveAspectRatio=none])';
  if (drawing.matches('img') || (attempt.sizesDrawing && drawing.matches(isPicture))) return 'fit';
  if (kind === 'named' && !drawing.matches('canvas,svg')) return 'stretch';
  const now = measurerIn(element)(drawing);
  const hasRatio = sized.some(hasAspectRatio);
  const scalesByItself =
    now.width > closedAppearance.width + 1 && hasSameRatio(now, closedAppearance);
  if (!hasRatio) return scalesByItself && drawing.matches('canvas') ? 'fit' : 'stretch';
  const mayRedraw = kind !== 'box' && !drawing.matches('iframe,video');
  return mayRedraw && ratioOf(closedAppearance) > SQUARE ? 'stretch' : 'fit';
}
