import { createFocusTrap } from 'focus-trap';
import { borrowAttribute } from '../../dom/attributes.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement, isInside, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { byTreeOrder } from '../popups/popup-rules.js';

/** These use Tab themselves, or hold stops that a script cannot see. The browser knows best. */
const OWNS_TAB = 'textarea,[contenteditable],video,audio,input[type*=date],input[type=time]';

/**
 * Makes Tab go round a layer, its companions and its popups.
 *
 * The page behind is inert, so focus-trap is armed only for the length of a key press. It then
 * scans nothing on opening, observes nothing, and never pulls focus out of a popup.
 */
export function trapTab(layer: Layer): Undo {
  const undos = new UndoMap();

  function arm(keepFocus: boolean): void {
    const members = [layer.element, ...layer.parts, ...layer.popups].sort(byTreeOrder);
    const trap = createFocusTrap(members, {
      initialFocus: keepFocus ? false : undefined,
      fallbackFocus: layer.element,
      delayInitialFocus: false,
      returnFocusOnDeactivate: false,
      escapeDeactivates: false,
      allowOutsideClick: true,
      trapStack: [],
      // Passed on to tabbable, which knows one option more than focus-trap's types do.
      tabbableOptions: { includeContainer: true, getShadowRoot: true } as object,
    });
    undos.keep('trap', trap, () =>
      undoAll(
        // focus-trap counts an iframe as a stop only if it has a tabindex.
        ...members
          .flatMap((member) => [member, ...member.querySelectorAll('iframe')])
          .map(
            (node) =>
              node.matches('iframe:not([tabindex])') && borrowAttribute(node, 'tabindex', '0'),
          ),
        trap.activate().deactivate,
      ),
    );
  }
  const disarm = (): void => undos.keep('trap', false);

  // Where focus lands when it runs off the end of an iframe, or of anything that owns Tab.
  const guard = document.createElement('span');
  guard.setAttribute('data-fullpage-guard', '');
  guard.tabIndex = 0;
  guard.style.position = 'fixed';
  guard.style.top = '0';
  guard.onfocus = () => {
    arm(false);
    disarm();
  };
  const guardHome =
    selfAndAncestors(layer.element).find((node) => node.matches('dialog[open]')) ?? document.body;
  guardHome.append(guard);

  function onkeydown({ key, code, shiftKey }: KeyboardEvent): void {
    // WebKitGTK has no `key` for Shift+Tab.
    if (key !== 'Tab' && code !== 'Tab') return;
    if (guard.nextSibling) guardHome.append(guard);
    const focused = focusedElement();
    // A popup may have a trap of its own.
    const isOurs = [layer.element, ...layer.parts].some(
      (member) => focused && isInside(focused, member),
    );
    if (!isOurs || focused!.matches(OWNS_TAB)) return;
    // From the element itself the way leads into it, where focus-trap would pass it by.
    if (focused === layer.element && !shiftKey) return;
    arm(true);
    // Added after the trap's own listener, so it runs once that has had its say.
    document.addEventListener('keydown', disarm, { capture: true, once: true });
  }

  return undoAll(
    () => guard.remove(),
    () => document.removeEventListener('keydown', disarm, true),
    disarm,
    listen(window, 'keydown', onkeydown, true),
  );
}
