import { adoptStyles } from '../../dom/adopt-styles.js';
import { afterHandlers } from '../../dom/after-handlers.js';
import { borrowAttribute, borrowAttributes } from '../../dom/attributes.js';
import { CONTROL } from '../../dom/controls.js';
import { shared } from '../../dom/shared-state.js';
import { eventPath, selfAndAncestors } from '../../dom/tree/ancestors.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { buttonCode } from '../buttons/button-code.js';
import { labelFor } from '../default-labels.js';
import type { FullpageController, FullpageOptions } from '../types.js';
import { emitError } from './events.js';
import styles from './trigger.css?inline';
import { ownName, titleOf } from '../../dom/accessible-name.js';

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
  controller: FullpageController,
  options: FullpageOptions,
): void {
  const { element, phase } = controller;
  const isOpen = phase === 'opening' || phase === 'open';
  const { trigger = 'none', label, expandButton } = options;
  const hasTrigger = trigger !== 'none';
  const hint = labelFor(options, 'hint');
  const expand = labelFor(options, 'expand');
  const describe = (toggle: Element): Undo => describeToggle(toggle, element, label);
  undos.keep('target', true, () => {
    shared().targets.add(element);
    return () => shared().targets.delete(element);
  });
  undos.keep('toggles', true, () => watchToggles(controller));
  undos.keep('state', `${phase} ${label}`, () => exposeState(element, isOpen, describe));
  undos.keep('trigger', hasTrigger && trigger, () => watchTrigger(controller, trigger));
  undos.keep('button', expandButton && `${expandButton} ${expand} ${label}`, () =>
    buttonCode.use(
      ({ showExpandButton }) =>
        showExpandButton(controller, expand, expandButton === 'overflow', describe),
      (cause) => emitError(element, options, { reason: 'load-failed', cause }),
    ),
  );
  undos.keep('hint', hasTrigger && `${isOpen} ${hint}`, () =>
    describeTrigger(element, isOpen, hint),
  );
}

/** Toggles on the events that `accepts`, unless a handler of the page cancels one, or has toggled. */
function toggleOn<E extends Event>(
  controller: FullpageController,
  type: string,
  accepts: (path: Element[], event: E) => unknown,
  toggle: (path: Element[], event: E) => unknown = controller.toggle,
): Undo {
  const onevent = (event: E): void => {
    const path = pathWithin(controller.element, eventPath(event));
    if (!path || !accepts(path, event)) return;
    const wasOpen = controller.isOpen;
    afterHandlers(event, () => {
      if (event.defaultPrevented) return;
      // A button in a form would submit it, and Space would scroll.
      event.preventDefault();
      if (controller.isOpen === wasOpen) toggle(path, event);
    });
  };
  return listen(controller.element, type, onevent, true);
}

/** Lets `[data-fullpage-toggle]` descendants toggle their nearest target. */
const watchToggles = (controller: FullpageController): Undo =>
  toggleOn(controller, 'click', (path) => path.some((node) => node.matches(TOGGLE)));

/** Lets a screen reader tell one card's "Expand" from another's, and leaves the button its name. */
export function describeToggle(toggle: Element, target: Element, label?: string): Undo {
  const undos = new UndoMap();
  function describe(): void {
    // While it closes, its name may be the default that it was given while open.
    const name = !target.hasAttribute('data-fullpage') && ownName(target);
    const title = label || name || titleOf(target);
    const isMissing = !!title && !(ownName(toggle) ?? toggle.textContent)?.includes(title);
    undos.keep('title', isMissing && title, () =>
      borrowAttribute(toggle, 'aria-description', title),
    );
  }
  if (toggle.matches('[aria-description],[aria-describedby]')) return undoAll();
  describe();
  // The title may have changed since.
  return undoAll(undos.clear, listen(toggle, 'focus', describe));
}

/** Gives the toggles their ARIA state. One that is added later gets it when focus arrives. */
function exposeState(element: Element, isOpen: boolean, describe: (toggle: Element) => Undo): Undo {
  const undos = new UndoMap<Element>();
  const mark = (): void =>
    undos.keepOnly(togglesOf(element), (toggle) =>
      undoAll(borrowAttribute(toggle, 'aria-expanded', `${isOpen}`), !isOpen && describe(toggle)),
    );
  mark();
  return undoAll(undos.clear, listen(element, 'focusin', mark));
}

/** Makes the element itself the toggle, by pointer and by keyboard. */
function watchTrigger(controller: FullpageController, type: string): Undo {
  const { element } = controller;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A click that selects text, by a drag or as half of a double click, does not toggle.
  const isSelecting = (): boolean =>
    type === 'click' && !!`${getSelection()}` && element.contains(getSelection()!.anchorNode);

  function toggle([clicked = element]: Element[], { detail }: MouseEvent): void {
    /** The milliseconds within which a second click is expected. */
    const DOUBLE_CLICK_TIME = 400;
    clearTimeout(timer);
    if (type === 'click' && detail && controller.phase === 'open' && clicked.textContent!.trim())
      timer = setTimeout(() => isSelecting() || controller.close(), DOUBLE_CLICK_TIME);
    else controller.toggle();
  }

  adoptStyles(element, styles);
  return undoAll(
    borrowAttributes(element, {
      'data-fullpage-trigger': type,
      tabindex: !element.hasAttribute('tabindex') && '0',
      role: isPicture(element) && !element.hasAttribute('role') && 'button',
    }),
    toggleOn(
      controller,
      type,
      (path) => !isSelecting() && !path.some((node) => node.matches(CONTROL)),
      toggle,
    ),
    toggleOn(controller, 'keydown', (path, { key, repeat }: KeyboardEvent) => {
      const presses =
        key === 'Enter' || (key === ' ' && element.matches('img,canvas,video:not([controls])'));
      return presses && !repeat && !path.length;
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
