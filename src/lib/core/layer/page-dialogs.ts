// The top layer stacks in order of arrival, so the page's own dialogs and popovers can only be put
// in order by closing and showing them. That is done here without the page's listeners being called.
import { borrowAttribute } from '../../dom/attributes.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { focusedElement, isInside, isInState, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isTopLayer } from './stack.js';
import { restack } from './top-layer.js';

/** Whether the page, and not the library, has this element in the top layer. */
export const isShownByPage = (element: Element): element is HTMLElement =>
  isInState(element, 'dialog:modal,:popover-open') &&
  !shared().raised.includes(element as HTMLElement);

/** The page's open modal dialogs and popovers. Those in shadow roots are found by their focus. */
export function findShownByPage(): HTMLElement[] {
  const focused = focusedElement();
  const aroundFocus = focused ? selfAndAncestors(focused).reverse() : [];
  const elsewhere = [...document.querySelectorAll('dialog,[popover]')].filter(
    (element) => !aroundFocus.includes(element),
  );
  return [...elsewhere, ...aroundFocus].filter(isShownByPage);
}

/** Keeps an element's events of one type from the page's listeners. */
function mute(element: Element, type: string, onmuted?: () => void): Undo {
  const onevent = (event: Event): void => {
    if (event.target !== element) return;
    event.stopImmediatePropagation();
    onmuted?.();
  };
  return listen(element.getRootNode(), type, onevent, true);
}

export function muteOnce(element: Element, type: string): Undo {
  const unmute = mute(element, type, () => unmute());
  return unmute;
}

/** Runs `change` with the `beforetoggle` events of `elements` suppressed, and keeps focus where it is. */
export function unnoticed(elements: HTMLElement[], change: () => void): void {
  const focused = focusedElement();
  const unmute = undoAll(...elements.map((element) => mute(element, 'beforetoggle')));
  try {
    change();
  } finally {
    unmute();
    focused?.focus?.({ preventScroll: true });
  }
}

export function showPopover(popover: HTMLElement): void {
  // The button that opened it may be the anchor that it is placed by.
  const root = popover.getRootNode() as ParentNode;
  const source = [...root.querySelectorAll<HTMLButtonElement>('[popovertarget]')].find(
    (button) => button.popoverTargetElement === popover,
  );
  (popover.showPopover as (options: object) => void)({ source });
}

/** Brings the page's own dialogs and popovers to the front, in this order. */
export function showAgain(elements: HTMLElement[]): void {
  if (!elements.length) return;
  unnoticed(elements, () => {
    // Sorted out first, since closing one closes the popovers that it has opened.
    const popovers = elements.filter((element) => isInState(element, ':popover-open'));
    for (const element of elements.filter(isShownByPage)) {
      if (popovers.includes(element)) {
        element.togglePopover(false);
        showPopover(element);
      } else {
        muteOnce(element, 'close');
        (element as HTMLDialogElement).close();
        (element as HTMLDialogElement).showModal();
      }
    }
  });
}

/**
 * Brings back to the front what the element now covers but the browser still sends input to: a
 * modal dialog, outside which all is inert, and a popover inside, which takes the next Escape.
 */
export function uncoverDialogs(layer: Layer): void {
  if (!isTopLayer(layer)) return;
  const { element } = layer;
  const shown = findShownByPage();
  const modals = shown.filter((node) => node.matches('dialog:modal'));
  const popovers = shown.filter(
    (node) => node !== element && isInside(node, element) && /auto|hint/.test(`${node.popover}`),
  );
  showAgain([...findBlocking(modals, element), ...popovers]);
}

/** The last of `modals` is the top one. Under a dialog around the element, others may stay. */
function findBlocking(modals: HTMLElement[], element: Element): HTMLElement[] {
  const isAround = (dialog: Element): boolean => isInside(element, dialog);
  return modals.some(isAround) ? modals.slice(-1).filter((top) => !isAround(top)) : modals;
}

/** Entering fullscreen closes every popover but manual ones, so those around `element` become that. */
export function keepPopoversOpen(element: Element): Undo {
  const popovers = selfAndAncestors(element)
    .reverse()
    .filter(isShownByPage)
    .filter(({ popover }) => popover && popover !== 'manual');
  if (!popovers.length) return undoAll();
  let undo: Undo;

  /** A change of type closes a popover. */
  function retype(change: () => void): void {
    const showing = popovers.filter(isShownByPage);
    unnoticed(popovers, () => {
      change();
      showing.forEach(showPopover);
      restack();
    });
  }

  retype(() => (undo = undoAll(...popovers.map((it) => borrowAttribute(it, 'popover', 'manual')))));
  return () => retype(undo);
}
