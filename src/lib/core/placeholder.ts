import { px } from './geometry.js';
import { boxOf } from './measure.js';
import { isElement } from './tree.js';

/** Tags whose copy would load, submit, take focus or run code. */
const ACTIVE =
  /-|^(img|video|audio|canvas|iframe|embed|object|svg|math|input|textarea|select|button|fieldset|form|dialog|details|slot|script|style)$/;

/** Boxes that take no size of their own: their content has to hold their place. */
const SHAPELESS = /^(inline|contents|table-(row|.*-group))$/;

/** What places a box among its siblings. Copied, since rules by id or by tag miss the placeholder. */
const PLACEMENT =
  'display position top right bottom left float clear margin-left margin-right order grid-area align-self justify-self vertical-align font transform transform-origin translate scale rotate';

/**
 * A hidden box that takes exactly the room that `element` takes. It has the element's tag and
 * classes, for the page's sibling selectors, and nothing of its identity or content.
 */
export function createPlaceholder(element: HTMLElement): HTMLElement {
  const style = getComputedStyle(element);
  const isActive = ACTIVE.test(element.localName);
  const copy = document.createElement(isActive ? 'span' : element.localName);
  const set = (name: string, value: string): void =>
    copy.style.setProperty(name, value, 'important');

  for (const name of ['class', 'slot', 'colspan', 'rowspan']) {
    const value = element.getAttribute(name);
    if (value) copy.setAttribute(name, value);
  }
  copy.setAttribute('data-fullpage-placeholder', '');
  copy.setAttribute('aria-hidden', 'true');
  for (const name of PLACEMENT.split(' ')) set(name, style.getPropertyValue(name));
  set('visibility', 'hidden');
  set('animation', 'none');
  set('transition', 'none');

  // Media and form controls are `inline` too, but have a client box.
  if (SHAPELESS.test(style.display) && !(isActive && element.clientWidth)) {
    set('padding', style.padding);
    for (const child of element.childNodes) {
      copy.append(isElement(child) ? createPlaceholder(child as HTMLElement) : child.cloneNode());
    }
    return copy;
  }

  const box = boxOf(element);
  for (const [side, size, rounded] of [
    ['width', box.width, element.offsetWidth],
    ['height', box.height, element.offsetHeight],
  ] as const) {
    // The rectangle has the fractions, but also every ancestor's transform.
    const length = px(Math.abs(size - rounded) > 1 ? rounded : size);
    for (const prefix of ['', 'min-', 'max-']) set(prefix + side, length);
  }
  set('box-sizing', 'border-box');
  set('flex', 'none');
  set('margin-top', px(outerMargin(element, 'top')));
  set('margin-bottom', px(outerMargin(element, 'bottom')));
  if (style.display === 'list-item') set('display', 'block');
  if (style.display.startsWith('inline')) {
    set('display', 'inline-block');
    if (style.verticalAlign === 'baseline') set('vertical-align', px(baselineShift(element)));
  }
  return copy;
}

/** A margin, joined with those of children that collapse through that edge. */
function outerMargin(element: Element, edge: 'top' | 'bottom'): number {
  const style = getComputedStyle(element);
  const own = parseFloat(style.getPropertyValue(`margin-${edge}`)) || 0;
  if (!/^(block|list-item)$/.test(style.display)) return own;
  let child = edge === 'top' ? element.firstElementChild : element.lastElementChild;
  while (child && !isInFlow(child)) {
    child = edge === 'top' ? child.nextElementSibling : child.previousElementSibling;
  }
  // A child that has a margin and yet touches the edge has pushed its margin outside.
  const gap = child && child.getBoundingClientRect()[edge] - element.getBoundingClientRect()[edge];
  const inner = child && Math.abs(gap!) < 0.1 ? outerMargin(child, edge) : 0;
  return Math.max(own, inner, 0) + Math.min(own, inner, 0);
}

function isInFlow(element: Element): boolean {
  const { display, position, float } = getComputedStyle(element);
  return display !== 'none' && float === 'none' && !/absolute|fixed/.test(position);
}

/** An empty inline block stands on the baseline, where one with text in it hangs below. */
function baselineShift(element: HTMLElement): number {
  const probe = document.createElement('span');
  probe.style.cssText = 'all:initial;display:inline-block';
  element.after(probe);
  const { bottom } = element.getBoundingClientRect();
  const shift = probe.getBoundingClientRect().bottom - bottom - outerMargin(element, 'bottom');
  probe.remove();
  // A probe that wrapped to the next line says nothing about this one.
  return Math.min(0, shift);
}
