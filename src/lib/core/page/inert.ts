import { borrowAttribute } from '../../dom/attributes.js';
import { shared, type Claims } from '../../dom/shared-state.js';
import { isInState } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';

/** A valid spelling that no app uses, so that an app's own `inert` shows as a change of value. */
const OURS = 'INERT';

const borrowInert = (element: Element): Undo => borrowAttribute(element, 'inert', OURS);

/** A modal `<dialog>` escapes its ancestors' `inert`, but not its own. */
const mayBeModal = (element: Element): boolean =>
  element.localName === 'dialog' && isInState(element, ':modal,:not([open])');

/**
 * Keeps what an open element hides from the keyboard and from screen readers. The result makes its
 * argument inert, in place of the previous list. What the app sets meanwhile is kept.
 */
export function createInertness(): (elements: Element[]) => void {
  const undos = new UndoMap<Element>();
  let covered = new Set<Element>();

  function cover(element: Element): Undo {
    observer.observe(element, { attributeFilter: ['inert'] });
    return undoAll(hideInertFromApp(element), borrowInert(element));
  }

  // When the app takes the attribute off, setting it once more records that, and puts ours back.
  const observer = new MutationObserver((records) => {
    for (const element of records.map(({ target }) => target as Element)) {
      if (covered.has(element) && !element.hasAttribute('inert')) borrowInert(element)();
    }
  });

  return (elements) => {
    covered = new Set(elements.filter((element) => !mayBeModal(element)));
    undos.keepOnly(covered, cover);
    if (!covered.size) observer.disconnect();
  };
}

/**
 * Has `inert` and `toggleAttribute()` work on the app's own value. Otherwise a UI kit would read
 * ours and later write it back for good, and an app that sets it only if it is off would not set it.
 */
function hideInertFromApp(element: Element): Undo {
  const claims = (): Claims => shared().claims.get(element)!.inert;

  function get(): boolean {
    const value = element.getAttribute('inert');
    return (value === OURS ? claims()[0].value : value) !== null;
  }

  function set(value: boolean): boolean {
    if (value) element.setAttribute('inert', '');
    else element.removeAttribute('inert');
    return value;
  }

  const toggle = (name: string, force?: boolean): boolean =>
    name.toLowerCase() === 'inert'
      ? set(force ?? !get())
      : Element.prototype.toggleAttribute.call(element, name, force);

  Object.defineProperties(element, {
    inert: { get, set, configurable: true },
    toggleAttribute: { value: toggle, configurable: true },
  });
  return () => {
    // Another layer still covers it.
    if (claims().length > 1) return;
    for (const name of ['inert', 'toggleAttribute']) Reflect.deleteProperty(element, name);
  };
}
