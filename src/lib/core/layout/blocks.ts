// A table or a code block that is all that an element holds, as Markdown renderers write them.
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import { flowChildren, paddingOf } from '../../dom/measure.js';
import { hasOwnText } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { UndoMap } from '../../dom/undo-map.js';
import { backgroundOf, holdBackground } from '../layer/background.js';
import { ACCESSORIES } from './accessories.js';
import { holdVariables } from './force-styles.js';
import { measuring } from './measuring.js';
import { padFromEdge } from './text-padding.js';

const MAX_DEPTH = 6;
/** The least space above a header's text once it sticks to the window's top, in pixels. */
const HEADER_PADDING = 8;

/** The boxes from an element down to a match of `selector`, if only buttons stand beside them. */
export function findSoleContent(element: Element, selector: string): HTMLElement[] | undefined {
  const path = [element];
  for (let box = element; !box.matches(selector); path.push(box)) {
    const children = flowChildren(box).filter((child) => !child.matches(`${ACCESSORIES},button`));
    if (children.length !== 1 || hasOwnText(box) || path.length > MAX_DEPTH) return;
    [box] = children;
  }
  return path as HTMLElement[];
}

/** An element that is a table becomes a block. `fill.css` has its rows take the width all the same. */
export function widenRows(element: Element, undos: UndoMap<string | object>): void {
  const row = element.matches('table') && (element as HTMLTableElement).rows[0];
  undos.keep('rows', row, () => borrowAttribute(row as Element, 'data-fullpage-wide-row'));
}

/** Keeps the element's block styled, in `undos`, as the content is replaced. */
export function styleBlock(
  element: HTMLElement,
  undos: UndoMap<string | object>,
  isWanted: boolean,
): void {
  const path = isWanted ? findSoleContent(element, 'pre,table') : undefined;
  const block = path?.at(-1);
  const firstRow = (block as HTMLTableElement | undefined)?.rows?.[0];
  const code = block?.matches('pre') ? block.querySelector<HTMLElement>(':scope > code') : null;
  // Its colours are held, and a change of theme shows in the text's.
  const colour = block && getComputedStyle(code ?? block).color;
  undos.keep('theme', colour, () => () => undos.undo('block'));
  undos.keep('block', firstRow ?? code ?? block, () => {
    const inner = path!.slice(1);
    if (code && getComputedStyle(code).display !== 'inline') inner.push(code);
    // So that the element scrolls, with both scrollbars in the window. `fill` sizes any other scroller.
    const scroller = inner.findLast(scrollsDown);
    const left = inner.reduce((sum, box) => sum + box.scrollLeft, 0);
    // Padding measures, so it comes before the marks, which have every cell laid out again.
    const undo = undoAll(
      block!.matches('pre')
        ? styleCode(element, code ?? block!)
        : undoAll(padFromEdge(element), mark(element, 'table')),
      firstRow && stickHeader(firstRow, scroller ? 0 : -paddingOf(element)[0]),
      ...inner.map((box) => mark(box, scroller && box.contains(scroller) ? 'wrapper' : 'flat')),
    );
    if (left && !scroller) element.scrollTo({ left, behavior: 'instant' });
    return undo;
  });
}

const mark = (box: Element, kind: string): Undo =>
  borrowAttribute(box, 'data-fullpage-block', kind);

/** Whether it has a height of its own to scroll in. An app may be following its end. */
function scrollsDown(box: HTMLElement): boolean {
  const { overflowY, maxHeight } = getComputedStyle(box);
  if (!/auto|scroll/.test(overflowY)) return false;
  const height = box.offsetHeight;
  const refill = measuring(box, 'size');
  const hasOwnHeight = box.offsetHeight === height;
  refill();
  return hasOwnHeight || maxHeight !== 'none';
}

function styleCode(element: HTMLElement, code: Element): Undo {
  // Under a filter, such as a dark theme's `invert()`, its own colour is not the one that shows.
  const isFiltered = code !== element && /\(/.test(getComputedStyle(code).filter);
  const { color, image } = backgroundOf(isFiltered ? code.parentElement! : code);
  return undoAll(
    holdVariables(element, { '--fullpage-block-background': `${image} ${color}` }),
    mark(element, 'code'),
  );
}

function stickHeader(row: HTMLTableRowElement, top: number): Undo | undefined {
  const cells = [...row.cells];
  const head = row.closest('thead') ?? row;
  if (head === row && !cells.every((cell) => cell.matches('th'))) return;
  const tight = cells.filter((cell) => paddingOf(cell)[0] < HEADER_PADDING / 2);
  return undoAll(
    holdBackground(head),
    holdVariables(head, { '--fullpage-block-top': px(top) }),
    mark(head, 'header'),
    ...tight.map((cell) => holdStyles(cell, { paddingTop: px(HEADER_PADDING) })),
  );
}
