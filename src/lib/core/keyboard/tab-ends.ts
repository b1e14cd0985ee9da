import { createFocusTrap } from 'focus-trap';
import { borrowAttribute } from '../../dom/attributes.js';
import { CONTROL } from '../../dom/controls.js';
import { focusedElement, walk } from '../../dom/tree.js';
import { undoAll } from '../../dom/undo.js';

/**
 * Focuses the first or the last tab stop in `container`, or `fallback` if it has none.
 *
 * focus-trap is active for this one step, so it never competes with a popup's own trap. It has a
 * single container, the only kind in which it supports a positive tabindex.
 */
export function focusEnd(container: Element, fallback: HTMLElement, toLast: boolean): void {
  const step = new KeyboardEvent('keydown');
  const restore = undoAll(
    ...findUnmarkedStops(container).map((stop) => borrowAttribute(stop, 'tabindex', '0')),
    ...[...container.querySelectorAll(':scope>[data-fullpage-guard]')].map((guard) =>
      borrowAttribute(guard, 'tabindex', '-1'),
    ),
  );
  const trap = createFocusTrap(container as HTMLElement, {
    initialFocus: false,
    fallbackFocus: fallback,
    delayInitialFocus: false,
    returnFocusOnDeactivate: false,
    isKeyForward: (event) => event === step && !toLast,
    isKeyBackward: (event) => event === step && toLast,
    // With a stack of its own it does not pause the page's traps.
    trapStack: [],
    tabbableOptions: { getShadowRoot: true },
  }).activate();
  // A step from outside the container leads to its first or last stop.
  document.documentElement.dispatchEvent(step);
  trap.deactivate();
  restore();
}

/** The browser stops at these by itself, but focus-trap only if they have a tabindex. */
function findUnmarkedStops(container: Element): HTMLElement[] {
  const isReachable = (element: Element): boolean => !element.hasAttribute('inert');
  return ([...walk([container], Infinity, isReachable)] as HTMLElement[]).filter(
    (element) =>
      element !== container &&
      !element.hasAttribute('tabindex') &&
      (element.localName === 'iframe' || isScrollerStop(element)),
  );
}

/** Firefox stops at every scroller, Chromium at one that holds no control, and WebKit at none. */
function isScrollerStop(element: HTMLElement): boolean {
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = element;
  if (scrollHeight <= clientHeight && scrollWidth <= clientWidth) return false;
  if (!/auto|scroll/.test(getComputedStyle(element).overflow) || element.matches(CONTROL))
    return false;
  if (element.querySelector(CONTROL) && !CSS.supports('-moz-appearance', 'none')) return false;
  element.focus({ preventScroll: true });
  return focusedElement() === element;
}
