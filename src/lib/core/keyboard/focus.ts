import { borrowAttribute } from '../../dom/attributes.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { focusedElement, isHidden, isInside } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

export function focusWithoutScroll(element: HTMLElement | null | undefined): void {
  element?.focus({ preventScroll: true });
}

/** Brings focus into an element, unless it is there already, so that keys scroll it. */
export function takeFocus(element: HTMLElement): Undo | undefined {
  const undo = element.tabIndex < 0 && undoAll(borrowAttribute(element, 'tabindex', '-1'));
  const hasFocus = (): boolean => isInside(focusedElement() ?? document.body, element);
  if (!hasFocus()) focusWithoutScroll(element.querySelector<HTMLElement>('[autofocus]'));
  if (!hasFocus()) focusWithoutScroll(element);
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

/** Gives focus back to `previous`, unless the app has since put it somewhere outside `members`. */
export function returnFocus(previous: HTMLElement | null, members: Element[]): void {
  const focused = focusedElement();
  if (!focused || focused === previous) return;
  if (focused !== document.body && !members.some((member) => isInside(focused, member))) return;
  if (previous !== document.body) return focusWithoutScroll(previous);
  focused.blur();
  // WebKit does not blur an iframe.
  if (focusedElement() !== focused) return;
  const undo = borrowAttribute(previous, 'tabindex', '-1');
  focusWithoutScroll(previous);
  undo();
}

/** A layer that was opened from this one, and outlives it, inherits its way back. */
export function passOpenerOn(layer: Layer): void {
  const { layers } = shared();
  for (const later of layers.slice(layers.indexOf(layer) + 1)) {
    if (later.opener && isInside(later.opener, layer.element)) later.opener = layer.opener;
  }
}

/** The button that opened it may have been swapped for another, and have taken focus with it. */
export function recoverFocus(element: HTMLElement): void {
  const focused = focusedElement();
  if (!focused || focused === document.body || isHidden(focused)) focusWithoutScroll(element);
}

/** Where focus goes back to: what had it, or else the button that has taken its place. */
export function openerOf({ element, opener }: Layer): HTMLElement | null {
  if (opener?.isConnected) return opener;
  return (
    element.querySelector(':scope>[data-fullpage-controls] button,[data-fullpage-toggle]') ??
    document.body
  );
}
