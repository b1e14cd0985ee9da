import { borrowAttribute, borrowAttributes } from '../../dom/attributes.js';
import { CONTROL } from '../../dom/controls.js';
import { shared } from '../../dom/shared-state.js';
import { eventPath, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { labelFor } from '../labels.js';
import type { FullpageController, FullpageOptions } from '../types.js';

const TOGGLE = '[data-fullpage-toggle]';

/** The start of `path`, up to `element`; nothing if another target is nearer. */
function pathWithin(element: Element, path: Element[]): Element[] | undefined {
  const nearest = path.findIndex((node) => shared().targets.has(node));
  return path[nearest] === element ? path.slice(0, nearest) : undefined;
}

export const isNearestTarget = (element: Element, to: Element): boolean =>
  !!pathWithin(element, selfAndAncestors(to));

export const togglesOf = (element: Element): Element[] =>
  [...element.querySelectorAll(TOGGLE)].filter((toggle) => isNearestTarget(element, toggle));

/** Keeps the ways to toggle an element, and what they announce, in line with its state and options. */
export function syncTriggers(
  undos: UndoMap,
  { element, phase, toggle }: FullpageController,
  options: FullpageOptions,
): void {
  const isOpen = phase === 'opening' || phase === 'open';
  const { trigger = 'none' } = options;
  const hasTrigger = trigger !== 'none';
  const hint = labelFor(options, 'hint');
  undos.keep('toggles', true, () => watchToggles(element, toggle));
  undos.keep('aria-expanded', `${isOpen}`, () => exposeState(element, isOpen));
  undos.keep('trigger', hasTrigger && trigger, () => watchTrigger(element, trigger, toggle));
  undos.keep('hint', hasTrigger && `${isOpen} ${hint}`, () =>
    describeTrigger(element, isOpen, hint),
  );
}

/** Lets `[data-fullpage-toggle]` descendants toggle their nearest target. */
function watchToggles(element: Element, toggle: () => void): Undo {
  return listen(element, 'click', (event) => {
    if (!pathWithin(element, eventPath(event))?.some((node) => node.matches(TOGGLE))) return;
    // A button in a form would submit it.
    event.preventDefault();
    toggle();
  });
}

/** Gives the toggles `aria-expanded`. One that is added later gets it when focus arrives. */
function exposeState(element: Element, isOpen: boolean): Undo {
  const undos = new UndoMap<Element>();
  const mark = (): void =>
    undos.keepOnly(togglesOf(element), (toggle) =>
      borrowAttribute(toggle, 'aria-expanded', `${isOpen}`),
    );
  mark();
  return undoAll(undos.clear, listen(element, 'focusin', mark));
}

/** Makes the element itself the toggle, by pointer and by keyboard. */
function watchTrigger(element: HTMLElement, type: string, toggle: () => void): Undo {
  return undoAll(
    borrowAttributes(element, {
      'data-fullpage-trigger': type,
      tabindex: !element.hasAttribute('tabindex') && '0',
      role: isPicture(element) && !element.hasAttribute('role') && 'button',
    }),
    listen(element, type, (event) => {
      const path = pathWithin(element, eventPath(event));
      if (!path || event.defaultPrevented || path.some((node) => node.matches(CONTROL))) return;
      // The click that ends a drag over text is not a wish to expand it.
      const selection = getSelection();
      if (type === 'click' && `${selection}` && element.contains(selection!.anchorNode)) return;
      toggle();
    }),
    listen(element, 'keydown', (event: KeyboardEvent) => {
      const presses = event.key === 'Enter' || (event.key === ' ' && isPicture(element));
      if (!presses || event.repeat || eventPath(event)[0] !== element) return;
      event.preventDefault();
      toggle();
    }),
  );
}

/** A picture can be a button. Anything else may hold controls, which a button may not. */
const isPicture = (element: Element): boolean => element.matches('img,canvas');

/** Tells assistive technology what a trigger does. */
function describeTrigger(element: Element, isOpen: boolean, hint: string): Undo {
  return borrowAttributes(
    element,
    isPicture(element) ? { 'aria-expanded': `${isOpen}` } : { 'aria-description': !isOpen && hint },
  );
}
