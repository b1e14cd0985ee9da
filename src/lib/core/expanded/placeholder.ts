import { px } from '../../dom/measuring/geometry.js';
import { layoutSizeOf, zoomOf } from '../../dom/measuring/measure.js';
import { isElement } from '../../dom/tree.js';
import { baselineShift, marginsThroughEdges, markBaseline } from './placeholder-flow.js';

/** Tags whose copy would load, submit, take focus or run code. */
const ACTIVE =
  /-|^(img|video|audio|canvas|iframe|embed|object|svg|math|input|textarea|select|button|fieldset|form|dialog|details|slot|script|style)$/;

/** Boxes that take no size of their own: their content has to hold their place. */
const SHAPELESS = /^(inline|contents|table-(row|.*-group))$/;

/** What places a box among its siblings. Copied, since rules by id or by tag miss the placeholder. */
const PLACEMENT =
  'display position top right bottom left float clear margin order grid-area align-self justify-self vertical-align break-inside column-span font transform transform-origin translate scale rotate';

/** All but `display`, which the print styles must be able to beat, outranks the copied classes. */
const setStyle = ({ style }: HTMLElement, name: string, value: string): void =>
  style.setProperty(name, value, name === 'display' ? '' : 'important');

/**
 * A hidden box that takes exactly the room that `element` takes. It has the element's tag and
 * classes, for the page's sibling selectors, and nothing of its identity or content: `layer.css`
 * takes back what else those classes give.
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
