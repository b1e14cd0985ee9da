// How an open element scrolls.
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import {
  flowChildren,
  hasFlowContent,
  linesOfText,
  measurerIn,
  paddingOf,
} from '../../dom/measure.js';
import { renderedChildren } from '../../dom/tree.js';
import type { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { forceStyles } from './force-styles.js';

const clips = (overflow: string): boolean => /hidden|clip/.test(overflow);
const overflowsAcross = (box: Element): boolean => box.scrollWidth > box.clientWidth + 1;
const overflowsDown = (box: Element): boolean => box.scrollHeight > box.clientHeight + 1;

/**
 * Call it in the page, with the `boxes` that show. It gives the function that lets whatever is too long
 * for its box in the open element be scrolled, from its very start.
 */
export function keepScrollable(
  element: HTMLElement,
  boxes: Element[],
  undos: UndoMap<string | object>,
): () => void {
  const wasCutAcross = overflowsAcross(element);
  const uncut = boxes.filter((it) => clips(getComputedStyle(it).overflowY) && !overflowsDown(it));
  let own: string[] | undefined;

  return () => {
    // What overflows while a widget is being checked is expected to fit soon.
    if (element.hasAttribute('data-fullpage-measuring')) return;
    const { overflowX, overflowY, justifyContent, alignItems } = getComputedStyle(element);
    const children = flowChildren(element).map(measurerIn(element));
    const [first, last] = [children[0], children.at(-1)];
    const startsAbove = !!first && first.y + element.scrollTop < -1;
    const endsBelow = !last || last.y + last.height + element.scrollTop > element.offsetHeight + 1;

    let [across, down] = (own ??= [overflowX, overflowY]);
    if (overflowsDown(element) && (startsAbove || endsBelow) && hasFlowContent(element))
      down = 'auto';
    if (first && overflowsAcross(element) && !(wasCutAcross && clips(across)))
      across = showsPastEdge(element) ? 'auto' : 'hidden';
    const overflow = `${across} ${down}`;
    undos.keep('overflow', overflow !== own.join(' ') && overflow, () =>
      forceStyles(element, { overflow }),
    );
    const styles = { 'justify-content': safe(justifyContent), 'align-items': safe(alignItems) };
    if (startsAbove) undos.keep('alignment', true, () => forceStyles(element, styles));
    for (const box of uncut) {
      // A box that holds a chart is cut only until the chart has followed it.
      if (overflowsDown(box) && hasFlowContent(box) && !box.querySelector('canvas'))
        undos.keep(box, true, () => forceStyles(box, { overflow: 'hidden auto' }));
    }
  };
}

/** Centred content that is too long sticks out at both ends, and its start cannot be scrolled to. */
const safe = (alignment: string): string => alignment.replace(/^(center|end|flex-end)$/, 'safe $1');

/** False if all that overflows sideways is hidden, as a tooltip or a closed menu is. */
function showsPastEdge(element: HTMLElement): boolean {
  const measure = measurerIn(element);
  const holdsOverflow = (box: Element): boolean =>
    (overflowsAcross(box) || !box.clientWidth) &&
    (linesOfText(box).some(isOutside) || renderedChildren(box).some(isPastEdge));
  function isPastEdge(box: Element): boolean {
    const { visibility, opacity, overflowX } = getComputedStyle(box);
    if (visibility === 'hidden' || opacity === '0') return false;
    return isOutside(box) || (overflowX === 'visible' && holdsOverflow(box));
  }
  function isOutside(subject: Element | DOMRect): boolean {
    const { x, width } = measure(subject);
    const left = x + element.scrollLeft - element.clientLeft;
    return width > 0 && (left < -1 || left + width > element.clientWidth + 1);
  }
  return holdsOverflow(element);
}

/**
 * Sticks the highest of the sticky `boxes` to the open element's top, where there is no site header
 * to clear. The rest keep their distance from it.
 */
export function raiseStickyBars(element: Element, boxes: Element[]): Undo {
  const topOf = (box: Element): number => parseFloat(getComputedStyle(box).top);
  const bars = boxes
    .flatMap((box) => (box.matches('table') ? [...box.querySelectorAll('thead,thead *')] : box))
    .filter((box) => getComputedStyle(box).position === 'sticky' && topOf(box) >= 0);
  // A bar sticks below its scroller's padding, where text would pass above it.
  const rise = Math.min(...bars.map(topOf)) + paddingOf(element)[0];
  return undoAll(...bars.map((bar) => holdStyles(bar, { top: px(topOf(bar) - rise) })));
}

/** `max-height: 100%` limits nothing in a parent of automatic height, and a virtual list renders every row. */
export function limitScrollers(boxes: Element[], undos: UndoMap<string | object>): void {
  for (const box of boxes) {
    if (box.clientHeight > innerHeight && getComputedStyle(box).maxHeight.endsWith('%'))
      undos.keep(box, true, () => holdStyles(box, { height: '100vh' }));
  }
}
