// A pixel offset means other words once text has reflowed, and no longer the end of a log that has grown.
import { isElement } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';
import { clamp } from '../../dom/geometry.js';
import { measurerIn } from '../../dom/measure.js';

export interface ScrollPosition {
  scroller: Element;
  left: number;
  top: number;
  isAtEnd: boolean;
  /** The first visible content, and its distance from the scroller's top. */
  anchor?: Range;
  anchorTop: number;
}

const maxTopOf = (scroller: Element): number => scroller.scrollHeight - scroller.clientHeight;

const topOf = (range: Range, scroller: Element): number =>
  measurerIn(scroller as HTMLElement)(range.getBoundingClientRect()).y;

function saveScrollPosition(scroller: Element): ScrollPosition {
  const { scrollLeft: left, scrollTop: top } = scroller;
  const isAtEnd = top > 0 && top > maxTopOf(scroller) - 2;
  const anchor = top && !isAtEnd ? findAnchor(scroller) : undefined;
  return { scroller, left, top, isAtEnd, anchor, anchorTop: anchor ? topOf(anchor, scroller) : 0 };
}

/** The first character, or else box, that ends below the scroller's top. */
function findAnchor(scroller: Element): Range | undefined {
  const range = new Range();
  const edge = scroller.getBoundingClientRect().top + scroller.clientTop + 1;
  const isVisible = (): boolean => range.getBoundingClientRect?.().bottom > edge;
  const scrollsAlong = (node: Node): boolean =>
    !isElement(node) || /static|relative/.test(getComputedStyle(node).position);
  let node: Node = scroller;
  for (let child; ; node = child) {
    child = [...node.childNodes].find(
      (it) => (range.selectNode(it), isVisible() && scrollsAlong(it)),
    );
    if (!child) break;
  }
  if (node === scroller) return;
  range.selectNode(node);
  if (isElement(node)) return range;
  let [start, end] = [0, (node as Text).length];
  range.setStart(node, 0);
  while (end - start > 1) {
    const middle = (start + end) >> 1;
    range.setEnd(node, middle);
    if (isVisible()) end = middle;
    else start = middle;
  }
  range.setStart(node, start);
  range.setEnd(node, end);
  return range;
}

/** The offsets to scroll to, or nothing if the scroller is there already. */
function destinationOf(position: ScrollPosition, scroller: Element): ScrollToOptions | undefined {
  const { anchor, anchorTop, isAtEnd } = position;
  const { scrollLeft, scrollTop, scrollWidth, clientWidth } = scroller;
  const [across, down] = [scrollWidth - clientWidth, maxTopOf(scroller)];
  // A range collapses when its content is removed.
  const hasAnchor =
    scroller === position.scroller && anchor?.getClientRects()[0] && !anchor.collapsed;
  const wanted = hasAnchor ? scrollTop + topOf(anchor, scroller) - anchorTop : position.top;
  const left = clamp(position.left, -across, across);
  const top = isAtEnd ? down : clamp(wanted, position.top < 0 ? -down : 0, down);
  if (Math.abs(left - scrollLeft) > 1 || Math.abs(top - scrollTop) > 1) return { left, top };
}

/** Also carries it over to a `scroller` that has replaced its own. A needless scroll would stop a smooth one. */
export function restoreScrollPosition(
  position: ScrollPosition,
  scroller = position.scroller,
): void {
  const destination = destinationOf(position, scroller);
  // `instant` overrules `scroll-behavior: smooth`.
  if (destination) scroller.scrollTo?.({ ...destination, behavior: 'instant' });
}

/** Of everything in `root`, itself included, that is scrolled away from its start. */
export function saveScrollPositions(root: Element): ScrollPosition[] {
  const found: ScrollPosition[] = [];
  const visit = (element: Element): void => {
    if (element.scrollTop || element.scrollLeft) found.push(saveScrollPosition(element));
    if (element.shadowRoot) visitAllIn(element.shadowRoot);
  };
  const visitAllIn = (parent: ParentNode): void =>
    parent.querySelectorAll(':not(tr,option,svg *)').forEach(visit);
  visit(root);
  visitAllIn(root);
  return found;
}

/**
 * Call it before the layout in `root` changes, and its result afterwards. A scroller that had too
 * little to scroll for one of the `earlier` positions, and has not been moved since, gets that one back.
 */
export function keepScrollPositions(root: Element, earlier: ScrollPosition[] = []): Undo {
  const untouched = earlier.filter((position) => !destinationOf(position, position.scroller));
  const positions = [...saveScrollPositions(root), ...untouched];
  return () => positions.forEach((position) => restoreScrollPosition(position));
}
