import { borrowAttribute, borrowAttributes } from './borrow.js';
import { Loans } from './loans.js';
import { shared } from './shared.js';
import { elementsOf, lineage } from './tree.js';
import { listen, undoAll, type Undo } from './undo.js';

const TOGGLE = '[data-fullpage-toggle]';

/** Things with a use of their own for a click. */
export const CONTROL =
  'a[href],button,input,select,textarea,label,summary,[controls],[contenteditable],[tabindex],' +
  '[role=button],[role=link],[role=checkbox],[role=tab],[role=option],[role=menuitem]';

/** The start of `path`, up to `element`; nothing if another target is nearer. */
function pathWithin(element: Element, path: Element[]): Element[] | undefined {
  const nearest = path.findIndex((node) => shared().targets.has(node));
  return path[nearest] === element ? path.slice(0, nearest) : undefined;
}

export const isNearestTarget = (element: Element, to: Element): boolean =>
  !!pathWithin(element, lineage(to));

export const togglesOf = (element: Element): Element[] =>
  [...element.querySelectorAll(TOGGLE)].filter((toggle) => isNearestTarget(element, toggle));

/** Lets `[data-fullpage-toggle]` descendants toggle their nearest target. */
export function watchToggles(element: Element, toggle: () => void): Undo {
  return listen(element, 'click', (event) => {
    if (!pathWithin(element, elementsOf(event))?.some((node) => node.matches(TOGGLE))) return;
    // A button in a form would submit it.
    event.preventDefault();
    toggle();
  });
}

/** Gives the toggles `aria-expanded`. One that is added later gets it when focus arrives. */
export function exposeState(element: Element, isOpen: boolean): Undo {
  const loans = new Loans<Element>();
  const mark = (): void =>
    loans.keepOnly(togglesOf(element), (toggle) =>
      borrowAttribute(toggle, 'aria-expanded', `${isOpen}`),
    );
  mark();
  return undoAll(loans.returnAll, listen(element, 'focusin', mark));
}

/** Makes the element itself the toggle, by pointer and by keyboard. */
export function watchTrigger(element: HTMLElement, type: string, toggle: () => void): Undo {
  return undoAll(
    borrowAttributes(element, {
      'data-fullpage-trigger': type,
      tabindex: !element.hasAttribute('tabindex') && '0',
      role: isPicture(element) && !element.hasAttribute('role') && 'button',
    }),
    listen(element, type, (event) => {
      const path = pathWithin(element, elementsOf(event));
      if (!path || event.defaultPrevented || path.some((node) => node.matches(CONTROL))) return;
      // The click that ends a drag over text is not a wish to expand it.
      const selection = getSelection();
      if (type === 'click' && `${selection}` && element.contains(selection!.anchorNode)) return;
      toggle();
    }),
    listen(element, 'keydown', (event: KeyboardEvent) => {
      const presses = event.key === 'Enter' || (event.key === ' ' && isPicture(element));
      if (!presses || event.repeat || elementsOf(event)[0] !== element) return;
      event.preventDefault();
      toggle();
    }),
  );
}

/** A picture can be a button. Anything else may hold controls, which a button may not. */
const isPicture = (element: Element): boolean => element.matches('img,canvas');

/** Tells assistive technology what a trigger does. */
export function describeTrigger(element: Element, isOpen: boolean, hint: string): Undo {
  return borrowAttributes(
    element,
    isPicture(element) ? { 'aria-expanded': `${isOpen}` } : { 'aria-description': !isOpen && hint },
  );
}
