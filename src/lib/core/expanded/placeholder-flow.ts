// How a box's content reaches out to its neighbours: by collapsing margins, and by its baseline.
import { px } from '../../dom/measuring/geometry.js';
import { isOutOfFlow } from '../../dom/measuring/measure.js';

type Edge = 'top' | 'bottom' | 'left' | 'right';

/** The margins at both ends of a block, joined with those of children that collapse through. */
export function marginsThroughEdges(element: Element): [Edge, number][] {
  const { writingMode } = getComputedStyle(element);
  const edges: Edge[] = writingMode.startsWith('vertical') ? ['left', 'right'] : ['top', 'bottom'];
  if (writingMode === 'vertical-rl') edges.reverse();
  return edges.map((edge, index) => [edge, outerMargin(element, edge, index === 0)]);
}

function outerMargin(element: Element, edge: Edge, isStart: boolean): number {
  const style = getComputedStyle(element);
  const own = parseFloat(style.getPropertyValue(`margin-${edge}`)) || 0;
  if (!/^(block|list-item)$/.test(style.display)) return own;
  let child = isStart ? element.firstElementChild : element.lastElementChild;
  while (child && !isInFlow(child)) {
    child = isStart ? child.nextElementSibling : child.previousElementSibling;
  }
  // A child that has a margin and yet touches the edge has pushed its margin outside.
  const gap = child && child.getBoundingClientRect()[edge] - element.getBoundingClientRect()[edge];
  const inner = child && Math.abs(gap!) < 0.1 ? outerMargin(child, edge, isStart) : 0;
  return Math.max(own, inner, 0) + Math.min(own, inner, 0);
}

function isInFlow(element: Element): boolean {
  const { display, float } = getComputedStyle(element);
  return display !== 'none' && float === 'none' && !isOutOfFlow(element);
}

/** An empty inline block stands on the baseline, where one with text in it hangs below. */
export function baselineShift(element: HTMLElement): number {
  const probe = document.createElement('span');
  probe.style.cssText = 'all:initial;display:inline-block';
  element.after(probe);
  const bottom = element.getBoundingClientRect().bottom + outerMargin(element, 'bottom', false);
  const shift = probe.getBoundingClientRect().bottom - bottom;
  probe.remove();
  // A probe that wrapped to the next line says nothing about this one.
  return Math.min(0, shift);
}

/** Where flex or grid items line up on their first text, gives `copy` a line at the same height. */
export function markBaseline(element: Element, copy: HTMLElement): void {
  const { alignItems } = getComputedStyle(element.parentElement ?? element);
  if (!/baseline/.test(alignItems + getComputedStyle(element).alignSelf)) return;
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    range.selectNodeContents(texts.currentNode);
    const [line] = range.getClientRects();
    if (!line?.width) continue;
    const { fontFamily, fontSize } = getComputedStyle(texts.currentNode.parentElement!);
    Object.assign(copy.style, {
      border: '0',
      padding: `${px(line.top - element.getBoundingClientRect().top)} 0 0`,
    });
    const mark = copy.appendChild(document.createElement('div'));
    Object.assign(mark.style, { fontFamily, fontSize, lineHeight: px(line.height) });
    return mark.append('\u200b');
  }
}
