// Stopping an event keeps it from the handlers inside too, if it is done while capturing, and from a
// popup's listener on the document, if it is done while bubbling. So where Escape has to pass a
// listener that must not act on it, that listener reads it as a cancelled press of no key.
import { isInside, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { DIALOG } from '../popups/roles.js';

const NO_KEY = { key: '', code: '', keyCode: 0, which: 0 };

/** Whether it is this document or its window. Under Vitest, `window` is not the one that events name. */
export const isGlobal = (target: EventTarget | null): boolean =>
  target === document || (target as Window | null)?.document === document;

export interface KeyShield {
  /** The dialogs around the element, the innermost first. */
  dialogs: Element[];
  /** The innermost that a script closes, as a UI kit's is, by a listener on it or above it. */
  dialog?: Element;
  /**
   * Call this while no popup shows. Listeners run in the order that they were added, so on the
   * document and the window the dialog's come before this mark, and the next popup's after it.
   */
  markListeners(): void;
  /** For a key that is the element's: hides it from the dialogs, and from the page's shortcuts. */
  hideFromPage(event: KeyboardEvent): Undo;
  /** For a key that is a popup's: hides it from the dialogs, and from the app's root unless `needsRoot`. */
  hideFromDialogs(event: KeyboardEvent, needsRoot: boolean): void;
  release: Undo;
}

export function createKeyShield(element: Element): KeyShield {
  const dialogs = selfAndAncestors(element)
    .slice(1)
    .filter((node) => node.matches(`:is(dialog,${DIALOG}):not([data-fullpage])`));
  const dialog = dialogs.find((node) => node.localName !== 'dialog');
  let unmark: Undo | undefined;
  /** The event, target and phase for which the listeners before the mark have all run. */
  let pastMark: unknown[] = [];

  function markListeners(): void {
    const mark = (event: Event): unknown => (pastMark = positionOf(event));
    unmark?.();
    unmark = undoAll(
      ...[window, document].flatMap((target) =>
        [true, false].map((capture) => listen(target, 'keydown', mark, capture)),
      ),
    );
  }

  function hideFromPage(event: KeyboardEvent): Undo {
    let isHiding = true;
    const isHidden = (): boolean =>
      isHiding && (isGlobal(event.currentTarget) || isAtDialog(event, true));
    disguise(event, isHidden, isHidden);
    return () => (isHiding = false);
  }

  function hideFromDialogs(event: KeyboardEvent, needsRoot: boolean): void {
    const isBeforeMark = (): boolean =>
      positionOf(event).some((value, index) => value !== pastMark[index]);
    const mayBeDialogs = (): boolean =>
      isGlobal(event.currentTarget) ? !!dialog && isBeforeMark() : isAtDialog(event, !needsRoot);
    // Dialogs that capture on the document respect a cancelled key, and Bootstrap's menus need it there.
    const hidesKey = (): boolean =>
      mayBeDialogs() &&
      !(event.currentTarget === document && event.eventPhase === Event.CAPTURING_PHASE);
    disguise(event, mayBeDialogs, hidesKey);
  }

  function isAtDialog({ currentTarget }: Event, orAbove: boolean): boolean {
    const node = currentTarget as Element;
    return dialogs.includes(node) || (orAbove && !!dialog && isInside(dialog, node));
  }

  if (dialog) markListeners();
  const release = (): void => unmark?.();
  return { dialogs, dialog, markListeners, hideFromPage, hideFromDialogs, release };
}

const positionOf = (event: Event): unknown[] => [event, event.currentTarget, event.eventPhase];

/** While it seems cancelled, it cannot really be. Events that a testing library made may refuse this. */
function disguise(
  event: KeyboardEvent,
  seemsCancelled: () => boolean,
  hidesKey: () => boolean,
): void {
  const define = (name: string, get: () => unknown): boolean =>
    Reflect.defineProperty(event, name, { get, configurable: true });
  for (const [name, none] of Object.entries(NO_KEY)) {
    const real = event[name as keyof typeof NO_KEY];
    define(name, () => (hidesKey() ? none : real));
  }
  const cancel = event.preventDefault.bind(event);
  define('preventDefault', () => () => seemsCancelled() || cancel());
  define(
    'defaultPrevented',
    () => seemsCancelled() || Reflect.get(Event.prototype, 'defaultPrevented', event),
  );
}
