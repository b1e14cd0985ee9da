// No API tells which box the page's author gave a height. This finds out by trying, in the open element.
import { isOutOfFlow, measurerIn } from '../../dom/measure.js';
import { undoAll } from '../../dom/undo.js';
import { holdHeight } from '../layout/closed-size.js';
import { measuring } from '../layout/measuring.js';
import { hasSameRatio, ratioOf } from './appearance.js';
import { chooseMain } from './find-targets.js';
import { boxesOf, innermostOf, type Attempt, type FillTarget, type TargetBox } from './target.js';

/** How many pixels a box is grown by, to see what follows it. */
const TRIAL = 100;
/** WebKit resolves a height in percent a few pixels differently in a flex item that has a ratio. */
const ROUNDING = 8;
/** What is in a box no wider than this for its height is often round, and gains nothing by stretching. */
const SQUARE = 1.25;

export const hasAspectRatio = ({ node }: TargetBox): boolean =>
  /^\d/.test(getComputedStyle(node).aspectRatio);

const hasMaxHeight = ({ node }: TargetBox): boolean =>
  getComputedStyle(node).maxHeight.endsWith('px');

/** Settles how each new fill target is first tried, and returns those that can use the room. */
export function chooseBoxes(element: HTMLElement, found: FillTarget[]): FillTarget[] {
  const heightOf = ({ node }: TargetBox): number => measurerIn(element)(node).height;
  for (const target of found) target.attempt.sizesDrawing ||= isSizedByCss(target, element);
  const boxes = found.flatMap(boxesOf);
  const showScrollbars = measuring(element, 'unscrolled');
  const open = boxes.map(({ node }) => measurerIn(element)(node));
  const release = undoAll(showScrollbars, measuring(element, 'natural'));
  const refill = undoAll(...boxes.map(({ node }) => measuring(node, 'empty')));
  for (const box of boxes)
    box.hasOwnHeight = hasAspectRatio(box) || heightOf(box) > box.height * 0.9;
  refill();

  const followers = boxes.filter(({ node }, index) => {
    const { width, height } = measurerIn(element)(node);
    // A scrollbar that goes changes the height of what has a ratio.
    return Math.abs(height - open[index].height) > ROUNDING + Math.abs(width - open[index].width);
  });
  const isFixed = (box: TargetBox): boolean => box.hasOwnHeight || hasMaxHeight(box);
  const isMainBox = ({ drawing, wrappers }: FillTarget): boolean =>
    isFixed(drawing) && !wrappers.some(isFixed) && contentFollows(drawing.node);
  const targets = found[0].kind === 'box' ? chooseMain(found.filter(isMainBox), element) : found;
  for (const target of targets) {
    const innermost = innermostOf(target);
    // From the outside in, each of these is sized unless it follows one around it.
    const candidates = boxesOf(target).filter(
      (box) => isFixed(box) || followers.includes(box) || box === innermost,
    );
    const heights = candidates.map(heightOf);
    const undos = candidates.map((box, index) => {
      box.isSized = heightOf(box) <= heights[index] + 1 || hasMaxHeight(box);
      return box.isSized && box !== innermost && holdHeight(box.node, heights[index] + TRIAL);
    });
    undoAll(...undos)();
    const shape = (target.attempt.shape = firstShape(target, element));
    const isLimited = shape === 'fit' || [innermost, target.drawing].some(hasMaxHeight);
    innermost.isSized ||= shape === 'fit';
    target.followsElement = followers.includes(innermost) && !isLimited;
  }
  release();
  return targets;
}

/** Whether a canvas or a bare SVG has followed the element's width with no script having run. */
function isSizedByCss({ drawing, wrappers }: FillTarget, element: HTMLElement): boolean {
  const { node, width } = drawing;
  const isPlacedByPage = node.parentElement === (wrappers.at(-1)?.node ?? element);
  const isWider = measurerIn(element)(node).width > width + 1;
  return isPlacedByPage && isWider && !isOutOfFlow(node) && !node.style.width.endsWith('px');
}

/** True of panes, of bars with a height in percent and of what is centred, but not of prose. */
function contentFollows(box: HTMLElement): boolean {
  const range = new Range();
  range.selectNodeContents(box);
  const bottom = (): number =>
    range.getBoundingClientRect().bottom - box.getBoundingClientRect().top;
  const before = bottom();
  const release = holdHeight(box, box.offsetHeight + TRIAL);
  const follows = bottom() > before + 1;
  release();
  return follows;
}

/** A ratio is kept, unless there is a drawing that may be seen to redraw in another. */
function firstShape(target: FillTarget, element: HTMLElement): Attempt['shape'] {
  const { attempt, kind, closedAppearance: closed } = target;
  const { node } = target.drawing;
  const isPicture = 'img,svg[viewBox]:not([preserveAspectRatio=none])';
  if (node.matches('img') || (attempt.sizesDrawing && node.matches(isPicture))) return 'fit';
  if (kind === 'named' && !node.matches('canvas,svg')) return 'stretch';
  const now = measurerIn(element)(node);
  const scalesByItself = now.width > closed.width + 1 && hasSameRatio(now, closed);
  if (!boxesOf(target).some((box) => box.isSized && hasAspectRatio(box)))
    return scalesByItself && node.matches('canvas') ? 'fit' : 'stretch';
  const mayRedraw = kind !== 'box' && !node.matches('iframe,video');
  return mayRedraw && ratioOf(closed) > SQUARE ? 'stretch' : 'fit';
}
