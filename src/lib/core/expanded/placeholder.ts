import { px } from '../../dom/geometry.js';
import { linesOf } from '../../dom/lines.js';
import { isOutOfFlow, layoutSizeOf, zoomOf } from '../../dom/measure.js';
import { isElement } from '../../dom/tree.js';

/** All but `display`, which the print styles must be able to beat, outranks the copied classes. */
const setStyle = ({ style }: HTMLElement, name: string, value: string): void =>
  style.setProperty(name, value, name === 'display' ? '' : 'important');

/**
 * A hidden box that takes exactly the room that `element` takes. It has the element's tag and
 * classes, for the page's sibling selectors, and nothing of its identity or content:
 * `element-slot.css` takes back what else those classes give.
 */
export function createPlaceholder(element: HTMLElement): HTMLElement {
  const copy = copyBox(element);
  // Firefox and WebKit wrap a row or cell that has left the flow in a cell of their own. A block
  // joins that cell, where a second cell would push the columns along.
  const isRow = copy.localName === 'tr';
  const cell = (isRow ? copy.firstElementChild : copy) as HTMLElement | null;
  if (cell?.style.display === 'table-cell' && !cell.matches('[colspan],[rowspan]')) {
    setStyle(cell, 'display', 'block');
    if (isRow) setStyle(copy, 'display', 'contents');
  }
  return copy;
}

function copyBox(element: HTMLElement): HTMLElement {
  /** Tags whose copy would load, submit, take focus or run code. */
  const ACTIVE =
    /-|^(img|video|audio|canvas|iframe|embed|object|svg|math|input|textarea|select|button|fieldset|form|dialog|details|slot|script|style)$/;
  /** Boxes that take no size of their own: their content has to hold their place. */
  const SHAPELESS = /^(inline|contents|table-(row|.*-group))$/;
  /** What places a box among its siblings. Copied, since rules by id or by tag miss the placeholder. */
  const PLACEMENT =
    'display position top right bottom left float clear margin order grid-area align-self justify-self vertical-align break-inside column-span font transform transform-origin translate scale rotate';
  const style = getComputedStyle(element);
  const isActive = ACTIVE.test(element.localName);
  const copy = document.createElement(isActive ? 'span' : element.localName);
  const set = (name: string, value: string): void => setStyle(copy, name, value);

  for (const name of ['class', 'slot', 'colspan', 'rowspan']) {
    const value = element.getAttribute(name);
    if (value) copy.setAttribute(name, value);
  }
  copy.setAttribute('data-fullpage-placeholder', '');
  copy.setAttribute('aria-hidden', 'true');
  for (const name of PLACEMENT.split(' ')) set(name, style.getPropertyValue(name));

  // Media and form controls are `inline` too, but have a client box.
  if (SHAPELESS.test(style.display) && !(isActive && element.clientWidth)) {
    set('padding', style.padding);
    for (const child of element.childNodes) {
      copy.append(isElement(child) ? copyBox(child as HTMLElement) : child.cloneNode());
    }
    return copy;
  }

  const { width, height } = layoutSizeOf(element);
  // It narrows with the window: a phone that is turned upright would scale a wider page down.
  const narrowing = `min(0px, 100vw - ${px((document.documentElement.clientWidth - 1) / Math.max(1, zoomOf(element)))})`;
  for (const prefix of ['', 'min-', 'max-']) {
    set(`${prefix}width`, `calc(${px(width)} + ${narrowing})`);
    set(`${prefix}height`, px(height));
  }
  set('box-sizing', 'border-box');
  set('flex', 'none');
  for (const [edge, margin] of marginsThroughEdges(element)) set(`margin-${edge}`, px(margin));
  if (style.display === 'list-item') set('display', 'block');
  if (style.display.startsWith('inline')) {
    set('display', 'inline-block');
    if (style.verticalAlign === 'baseline') set('vertical-align', px(baselineShift(element)));
  } else markBaseline(element, copy);
  return copy;
}

// How a box's content reaches out to its neighbours: by collapsing margins, and by its baseline.

type Edge = 'top' | 'bottom' | 'left' | 'right';

/** The margins at both ends of a block, joined with those of children that collapse through. */
function marginsThroughEdges(element: Element): [Edge, number][] {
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
function baselineShift(element: HTMLElement): number {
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
function markBaseline(element: Element, copy: HTMLElement): void {
  const { alignItems } = getComputedStyle(element.parentElement ?? element);
  if (!/baseline/.test(alignItems + getComputedStyle(element).alignSelf)) return;
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const [line] = linesOf(texts.currentNode);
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
