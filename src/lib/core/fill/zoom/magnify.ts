// `fill: 'zoom'`. The element's children are scaled, and not the element, whose transform belongs to
// the motion. CSS `zoom` would do too, but canvas charts misread the pointer's place under it.
import { adoptStyles } from '../../../dom/adopt-styles.js';
import { borrowAttribute } from '../../../dom/attributes.js';
import {
  forceBorders,
  forceStyles,
  holdStyles,
  holdVariables,
  SIDES,
} from '../../../dom/hold-styles.js';
import { px, type Box, type Size } from '../../../dom/measuring/geometry.js';
import {
  isOutOfFlow,
  isRightToLeft,
  measurerIn,
  paddingOf,
  watchSize,
} from '../../../dom/measuring/measure.js';
import { keepScrollPositions } from '../../../dom/measuring/scroll-position.js';
import { hasOwnText } from '../../../dom/own-content.js';
import { renderedChildren } from '../../../dom/tree.js';
import type { UndoMap } from '../../../dom/undo-map.js';
import { undoAll, type Undo } from '../../../dom/undo.js';
import { findObstacles } from '../../layout/obstacles.js';
import { safeAreaOf } from '../../layout/safe-area.js';
import styles from './magnify.css?inline';

/** The side of the square, in pixels, that the exit button needs in a corner. */
const CORNER = 60;

const lengthOf = (element: Element, name: string): number =>
  parseFloat(getComputedStyle(element).getPropertyValue(name));

export interface Magnifying {
  /** The size of the element's padding box on the page. */
  closed: Size;
  hasExitButton: boolean;
  /** Called when the content has changed, and has to be magnified anew. */
  onchange(): void;
}

/** Keeps the content magnified, as `'zoom'` in `undos`, unless it is as large as the room already. */
export function magnify(
  element: HTMLElement,
  undos: UndoMap<string | object>,
  settings: Magnifying,
): void {
  const restoreScroll = keepScrollPositions(element);
  undos.undo('zoom');
  const undo = magnifyContent(element, settings);
  undos.keep('zoom', undo, () => undo);
  restoreScroll();
}

/** Lays the content out as it was on the page, in the middle of the element, and enlarges it to fit. */
function magnifyContent(
  element: HTMLElement,
  { closed, hasExitButton, onchange }: Magnifying,
): Undo | undefined {
  // A picture or an iframe fits the window by itself.
  if (element.matches('img,svg,canvas,video,iframe,[data-fullpage-lone]')) return;
  // Content that touched the border would bring scrollbars by a fraction of a pixel.
  const insets = safeAreaOf(element).map((inset, side) =>
    Math.max(inset, lengthOf(element, `border-${SIDES[side]}-width`) + 1),
  );
  let undo = magnifyWithin(element, closed, insets);
  if (undo && hasExitButton && coversCorner(element)) {
    undo();
    undo = magnifyWithin(element, closed, [insets[0] + CORNER, ...insets.slice(1)]);
  }
  return undo && undoAll(undo, watchContent(element, onchange));
}

function magnifyWithin(element: HTMLElement, closed: Size, insets: number[]): Undo | undefined {
  const [top, right, bottom, left] = insets;
  const room = {
    width: element.offsetWidth - left - right,
    height: element.offsetHeight - top - bottom,
  };
  const scale = Math.min(room.width / closed.width, room.height / closed.height);
  if (!(scale > 1)) return;
  const centred = (factor: number): Box => ({
    x: left + (room.width - closed.width * factor) / 2,
    y: top + (room.height - closed.height * factor) / 2,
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
  const padding = roomAround(element, frame).map((room, side) => {
    const border = lengthOf(element, `border-${SIDES[side]}-width`);
    return px(Math.max(0, room - border + paddingOf(element)[side] * scale));
  });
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
  const bordered = children.some(isOutOfFlow) ? measureWithin(element, children, frame) : [];
  const undos = [padTo(element, frame, 1)];
  // A group keeps the bottom border for its controls, so only what padding cannot place goes by borders.
  const before = children.map((child, index) =>
    isOutOfFlow(child) ? bordered[index] : measurerIn(element)(child),
  );
  children.forEach((child, index) => {
    const [width, height] = [before[index].width, before[index].height].map(px);
    if (isOutOfFlow(child))
      undos.push(holdStyles(child, { boxSizing: 'border-box', width, height }));
    undos.push(holdStyles(child, { scale, composite: 'add' }));
  });
  // The children are yet to be moved in, and must bring no scrollbar meanwhile.
  const release = forceStyles(element, { overflow: 'hidden' });
  const after = children.map(measurerIn(element));
  children.forEach((child, index) => {
    const shift = (axis: 'x' | 'y', middle: number): string =>
      px(middle + (before[index][axis] - middle) * scale - after[index][axis]);
    const translate = `${shift('x', frame.x + frame.width / 2)} ${shift('y', frame.y + frame.height / 2)}`;
    undos.push(holdStyles(child, { translate, composite: 'add' }));
  });
  release();
  return undoAll(...undos);
}

/** No transform reaches a line of text that stands directly in the element. */
function enlargeText(element: HTMLElement, children: Element[], frame: Box, scale: number): Undo {
  const times = (lengths: string): string =>
    lengths.replace(/[\d.]+(?=px)/g, (length) => `${+length * scale}`);
  const fontOf = (node: Element): { fontSize: string; lineHeight: string } => {
    const { fontSize, lineHeight } = getComputedStyle(node);
    return { fontSize, lineHeight };
  };
  const { fontSize, lineHeight } = fontOf(element);
  const fonts = children.map(fontOf);
  adoptStyles(element, styles);
  return undoAll(
    padTo(element, frame, scale),
    holdStyles(element, { fontSize: times(fontSize), lineHeight: times(lineHeight) }),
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

function coversCorner(element: HTMLElement): boolean {
  const x = isRightToLeft(element) ? 0 : element.offsetWidth - CORNER;
  const own = element.querySelector(':scope > [data-fullpage-controls]');
  return findObstacles(element, { x, y: 0, width: CORNER, height: CORNER }, own).length > 0;
}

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
