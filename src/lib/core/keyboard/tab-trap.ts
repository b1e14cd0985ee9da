import { CONTROL } from '../../dom/controls.js';
import { Lazy } from '../../dom/lazy.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement, isInState, renderedChildren, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import { membersOf } from '../layer/stack.js';

/** focus-trap, which a visit by pointer never needs. */
const tabEndsCode = new Lazy(() => import('./tab-ends.js'));

/**
 * Makes Tab wrap around in a layer, its companions and its popups.
 *
 * The page behind is inert, so the browser's own Tab already has the right stops, and an editor that
 * captures Tab still can. A guard at each end of the page catches focus as it runs off, and sends
 * it to the other end. They are there only while focus may move by a key.
 */
export function trapTab(layer: Layer): Undo {
  // All that is outside a modal dialog is inert.
  const dialog = selfAndAncestors(layer.element).find((node) => isInState(node, 'dialog:modal'));
  // A positive tabindex comes before all others, and the first guard has to come before that.
  const guards = [createGuard(1, () => wrapAround(true)), createGuard(0, () => wrapAround(false))];
  const undos = new UndoMap();

  function addGuards(): void {
    const home = dialog ?? document.documentElement;
    home.prepend(guards[0]);
    home.append(guards[1]);
  }

  function removeGuards(): void {
    // Keys pressed in an iframe do not reach this window.
    if (focusedElement()?.localName === 'iframe') return addGuards();
    for (const guard of guards) guard.remove();
  }

  function wrapAround(toLast: boolean): void {
    const guess = tabEndsCode.module ? undefined : focusLikelyEnd(layer, toLast);
    undos.replace('loading', () =>
      tabEndsCode.use(
        ({ focusEnd }) => {
          const hasMovedOn = guess && guess !== focusedElement();
          if (!hasMovedOn) focusEnd(dialog ?? document.body, layer.element, toLast);
          return undoAll();
        },
        // Without it, the guess stands.
        () => {},
      ),
    );
  }

  function onkeydown({ key, code }: KeyboardEvent): void {
    // Here Escape may read as no key: see `key-shield.ts`.
    if (key && key !== 'Escape') tabEndsCode.preload();
    // WebKitGTK has no `key` for Shift+Tab.
    if (key === 'Tab' || code === 'Tab') addGuards();
  }

  /** Focus has gone into an iframe, or out of the page. Firefox says which only a task later. */
  function onblur(): void {
    undos.replace('blur', () => afterTask(removeGuards));
  }

  removeGuards();
  return undoAll(
    undos.clear,
    ...guards.map((guard) => () => guard.remove()),
    listen(window, 'keydown', onkeydown, true),
    listen(window, 'keyup', removeGuards, true),
    listen(window, 'blur', onblur),
  );
}

function createGuard(tabIndex: number, onfocus: () => void): HTMLElement {
  const guard = Object.assign(document.createElement('span'), { tabIndex });
  // A popup's own trap may have taken focus back already.
  guard.onfocus = () => focusedElement() === guard && onfocus();
  guard.setAttribute('data-fullpage-guard', '');
  guard.style.cssText = 'position:fixed;top:0';
  return guard;
}

/** Until focus-trap has loaded, the first or last control is taken for the first or last stop. */
function focusLikelyEnd(layer: Layer, toLast: boolean): Element | null {
  const members = membersOf(layer).sort((one, other) =>
    one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
  const controls = members
    .flatMap(selfAndDescendants)
    .filter((node) => node.matches(`${CONTROL},iframe`) && node.tabIndex >= 0);
  for (const control of [...(toLast ? controls.reverse() : controls), layer.element]) {
    control.focus();
    if (focusedElement() === control) break;
  }
  return focusedElement();
}

const selfAndDescendants = (element: Element): HTMLElement[] => [
  element as HTMLElement,
  ...renderedChildren(element).flatMap(selfAndDescendants),
];
