// `fill: 'zoom'`. The element's children are scaled, and not the element, whose transform belongs to
// the motion. CSS `zoom` would do too, but canvas charts misread the pointer's place under it.
import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { holdShift, holdStyles, SIDES } from '../../dom/hold-styles.js';
import { px, type Box, type Size } from '../../dom/geometry.js';
import { isOutOfFlow, isRightToLeft, measurerIn, paddingOf, watchSize } from '../../dom/measure.js';
import { forceBorders, forceStyles, holdVariables } from '../layout/force-styles.js';
import { safeAreaOf } from '../layout/safe-area.js';
import { keepScrollPositions } from '../layout/scroll-position.js';
import { hasOwnText, renderedChildren } from '../../dom/tree.js';
import type { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { findObstacles } from '../layout/obstacles.js';
import styles from './magnify.css?inline';

/** The side of the square, in pixels, that the exit button needs in a corner. */
const CORNER = 60;

const borderOf = (element: Element, side: number): number =>
  parseFloat(getComputedStyle(element).getPropertyValue(`border-${SIDES[side]}-width`));

/**
 * Lays the content out at its `closed` size, in the middle of the element, and enlarges it to fit. That
 * is held as `'zoom'` in `undos`, unless it is as large as the room already. `onchange` says to do it anew.
 */
export function magnify(
  element: HTMLElement,
  undos: UndoMap<string | object>,
  closed: Size,
  hasExitButton: boolean,
  onchange: () => void,
): void {
  const restoreScroll = keepScrollPositions(element);
  undos.undo('zoom');
  // Content that touched the border would bring scrollbars by a fraction of a pixel.
  const insets = safeAreaOf(element).map((it, side) => Math.max(it, borderOf(element, side) + 1));
  let undo = magnifyWithin(element, closed, insets);
  const x = isRightToLeft(element) ? 0 : element.offsetWidth - CORNER;
  const corner = { x, y: 0, width: CORNER, height: CORNER };
  if (undo && hasExitButton && findObstacles(element, corner).length) {
    undo();
    undo = magnifyWithin(element, closed, insets.with(0, insets[0] + CORNER));
  }
  undos.keep('zoom', undo, () => undoAll(undo, watchContent(element, onchange)));
  restoreScroll();
}

function magnifyWithin(element: HTMLElement, closed: Size, insets: number[]): Undo | undefined {
  // A picture or an iframe fits the window by itself.
  if (element.matches('img,svg,canvas,video,iframe,[data-fullpage-lone]')) return;
  const [top, right, bottom, left] = insets;
  const [width, height] = [element.offsetWidth - left - right, element.offsetHeight - top - bottom];
  const scale = Math.min(width / closed.width, height / closed.height);
  if (!(scale > 1)) return;
  const centred = (factor: number): Box => ({
    x: left + (width - closed.width * factor) / 2,
    y: top + (height - closed.height * factor) / 2,
    width: closed.width * factor,
    height: closed.height * factor,
  });
  const children = findContent(element);
  return hasOwnText(element) || children.some(isInlineText)
    ? enlargeText(element, children, centred(scale), scale)
    : scaleBoxes(element, children, centred(1), scale);
}

/** The room around `frame`, clockwise from the top. It is rounded down, so that no line wraps anew. */
function roomAround(element: HTMLElement, { x, y, width, height }: Box): number[] {
  const [right, bottom] = [element.offsetWidth - x - width, element.offsetHeight - y - height];
  return [y, right, bottom, x].map(Math.floor);
}

/** Pads the element down to `frame`, inside which its own padding is `scale` times what it was. */
function padTo(element: HTMLElement, frame: Box, scale: number): Undo {
  const padding = roomAround(element, frame).map((room, side) =>
    px(Math.max(0, room - borderOf(element, side) + paddingOf(element)[side] * scale)),
  );
  return forceStyles(element, { padding: padding.join(' ') });
}

/** Where the children stood in the closed element. Unlike padding, borders also move absolute ones. */
function measureWithin(element: HTMLElement, children: Element[], frame: Box): Box[] {
  const release = undoAll(
    forceBorders(element, roomAround(element, frame)),
    forceStyles(element, { overflow: 'visible' }),
  );
  const boxes = children.map(measurerIn(element));
  release();
  return boxes;
}

/** Scales each child about the middle of `frame`, wherever its own transform has its origin. */
function scaleBoxes(element: HTMLElement, children: Element[], frame: Box, scale: number): Undo {
  const absolute = children.filter(isOutOfFlow);
  const bordered = absolute.length ? measureWithin(element, children, frame) : [];
  const undos = [padTo(element, frame, 1)];
  // A group keeps the bottom border for its controls, so only what padding cannot place goes by borders.
  const before = children.map((child, index) =>
    absolute.includes(child) ? bordered[index] : measurerIn(element)(child),
  );
  for (const [index, child] of children.entries()) {
    const [width, height] = [before[index].width, before[index].height].map(px);
    if (absolute.includes(child))
      undos.push(holdStyles(child, { boxSizing: 'border-box', width, height }));
    undos.push(holdStyles(child, { scale, composite: 'add' }));
  }
  // The children are yet to be moved in, and must bring no scrollbar meanwhile.
  const release = forceStyles(element, { overflow: 'hidden' });
  const [x, y] = [frame.x + frame.width / 2, frame.y + frame.height / 2];
  const shifts = children.map(measurerIn(element)).map((now, index) => {
    const goal = { x: x + (before[index].x - x) * scale, y: y + (before[index].y - y) * scale };
    return holdShift(children[index], goal.x - now.x, goal.y - now.y);
  });
  release();
  return undoAll(...undos, ...shifts);
}

/** No transform reaches a line of text that stands directly in the element. */
function enlargeText(element: HTMLElement, children: Element[], frame: Box, scale: number): Undo {
  const times = (lengths: string): string =>
    lengths.replace(/[\d.]+(?=px)/g, (length) => `${+length * scale}`);
  const [own, ...fonts] = [element, ...children].map((node) => {
    const { fontSize, lineHeight } = getComputedStyle(node);
    return { fontSize, lineHeight };
  });
  adoptStyles(element, styles);
  return undoAll(
    padTo(element, frame, scale),
    holdStyles(element, { fontSize: times(own.fontSize), lineHeight: times(own.lineHeight) }),
    holdVariables(element, { '--fullpage-zoom': `${scale}` }),
    ...children.flatMap((child, index) => [
      holdStyles(child, fonts[index]),
      borrowAttribute(child, 'data-fullpage-zoom'),
    ]),
  );
}

/** The element's children, less the library's own corner button. */
function findContent(parent: Element): Element[] {
  return renderedChildren(parent).flatMap((child) => {
    const { display, position } = getComputedStyle(child);
    if (display === 'contents') return findContent(child);
    const isOurs = child.matches('[data-fullpage-controls],[data-fullpage-opener]');
    return isOurs || position === 'fixed' ? [] : child;
  });
}

const isInlineText = (child: Element): boolean =>
  getComputedStyle(child).display === 'inline' && !child.matches('img,svg,canvas,video,iframe');

function watchContent(element: HTMLElement, onchange: () => void): Undo {
  const children = findContent(element);
  const sizes = (): string => children.map((it) => [it.clientWidth, it.clientHeight]).join();
  const before = sizes();
  const observer = new MutationObserver(onchange);
  observer.observe(element, { childList: true });
  return undoAll(
    () => observer.disconnect(),
    // It reports every box once at the start.
    watchSize(children, () => sizes() !== before && onchange()),
  );
}
