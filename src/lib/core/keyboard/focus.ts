import { borrowAttribute } from '../../dom/attributes.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { focusedElement, isHidden, isInside, isInState, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isInert } from '../layer/outside.js';
import { membersOf } from '../layer/stack.js';

/** For each opener, as it was at opening: a menu that has closed no longer says whose it was. */
const menuButtons = new WeakMap<Element, HTMLElement[]>();

export function focusWithoutScroll(element: HTMLElement | null | undefined): void {
  element?.focus({ preventScroll: true });
}

export const hasFocusInside = (element: Element): boolean =>
  isInside(focusedElement() ?? document.body, element);

/** Brings focus into an element, unless it is there already, so that keys scroll it. */
export function takeFocus(element: HTMLElement): Undo | undefined {
  const opener = focusedElement();
  if (opener) menuButtons.set(opener, findMenuButtons(opener, element));
  const undo = element.tabIndex < 0 && undoAll(borrowAttribute(element, 'tabindex', '-1'));
  if (!hasFocusInside(element))
    focusWithoutScroll(element.querySelector<HTMLElement>('[autofocus]'));
  if (!hasFocusInside(element)) focusWithoutScroll(element);
  if (!undo) return;
  // Tab passes by all that is in a shadow host with a negative tabindex.
  const hidesStops = !!element.shadowRoot;
  return undoAll(
    undo,
    () => element.blur(),
    hidesStops && listen(element, 'keydown', ({ code }: KeyboardEvent) => code === 'Tab' && undo()),
  );
}

/** An element that scrolls at its open size has to be a tab stop, for keys to scroll it again. */
export function makeScrollerTabbable(element: HTMLElement): Undo | undefined {
  if (element.tabIndex < 0 && element.scrollHeight > element.clientHeight)
    return borrowAttribute(element, 'tabindex', '0');
}

/**
 * Gives focus back to the first of `candidates` that takes it, unless the app has since put it
 * somewhere outside `members`. The last is made focusable if need be.
 */
function returnFocus(candidates: HTMLElement[], members: Element[]): void {
  const focused = focusedElement();
  const { body } = document;
  if (!focused || (focused !== body && !members.some((member) => isInside(focused, member))))
    return;
  const takesFocus = (candidate: HTMLElement): boolean => {
    if (candidate === body) focused.blur();
    focusWithoutScroll(candidate);
    return candidate === focused || focusedElement() !== focused;
  };
  if (candidates.some(takesFocus)) return;
  // The body too, since WebKit does not blur an iframe.
  const last = candidates.at(-1)!;
  const undo = undoAll(
    borrowAttribute(last, 'tabindex', '-1'),
    listen(last, 'blur', () => undo()),
  );
  if (!takesFocus(last) || last === body) undo();
}

/** Call this before the layer leaves the stack. The result gives focus back, once it has left. */
export function prepareReturn(layer: Layer): Undo {
  const { layers } = shared();
  const members = membersOf(layer);
  // A layer that was opened from this one, and outlives it, inherits its opener.
  for (const later of layers.slice(layers.indexOf(layer) + 1)) {
    if (later.opener && isInside(later.opener, layer.element)) later.opener = layer.opener;
  }
  return () => returnFocus(openerOf(layer), members);
}

/** The button that opened it may have been swapped for another, and have taken focus with it. */
export function recoverFocus(element: HTMLElement): void {
  const focused = focusedElement();
  if (!focused || focused === document.body || isHidden(focused)) focusWithoutScroll(element);
}

/** Best first: what had focus, its menu's button, a toggle, the element, and the layer beneath. */
function openerOf({ element, opener, destination }: Layer): HTMLElement[] {
  if (destination) return [destination];
  const below = shared().layers.at(-1);
  const beneath = below ? [below.focused ?? below.element, below.element] : [];
  if (!opener || opener === document.body) return below ? beneath : [document.body];
  return [
    opener,
    ...(menuButtons.get(opener) ?? []),
    ...element.querySelectorAll<HTMLElement>(
      ':scope>[data-fullpage-controls] button,[data-fullpage-toggle]',
    ),
    element,
    ...(isInert(element) ? beneath : []),
  ];
}

/** The buttons that have opened the menus around `item`, the innermost first. */
function findMenuButtons(item: Element, target: Element): HTMLElement[] {
  const MENU_BUTTON = '[aria-haspopup],[aria-expanded],[popovertarget],[commandfor],summary';
  const MENU_REFERENCES = ['aria-controls', 'aria-owns', 'popovertarget', 'commandfor'];
  const menus = selfAndAncestors(item).filter((node) => !isInside(target, node));
  const ids = menus.map(({ id }) => id).filter(Boolean);
  const labels = menus.map((menu) => menu.getAttribute('aria-labelledby'));
  const opens = (button: Element): boolean =>
    button.matches('[aria-haspopup][aria-expanded=true]') ||
    menus.includes(button.nextElementSibling!) ||
    labels.includes(button.id) ||
    MENU_REFERENCES.some((name) => ids.includes(button.getAttribute(name)!));
  const buttons = (item.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(MENU_BUTTON);
  return [...buttons].filter(opens).reverse();
}

/** Whether it has a caret while it has focus. */
export const isTextField = (element: Element | null | undefined): boolean =>
  !!element && isInState(element, ':read-write,[role=textbox]');
