import { borrowAttribute } from '../../dom/attributes.js';
import { shared } from '../../dom/shared-state.js';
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
 * Keeps what an open element hides out of reach of the keyboard and of screen readers. The result
 * makes its argument inert, in place of what was before. What the app sets meanwhile is there after.
 */
export function createInertness(): (elements: Element[]) => void {
  const undos = new UndoMap<Element>();
  let covered = new Set<Element>();

  function cover(element: Element): Undo {
    observer.observe(element, { attributeFilter: ['inert'] });
    lendInert(element);
    return undoAll(() => stopLending(element), borrowInert(element));
  }

  // When the app takes the attribute off, borrowing it once more notes that, and puts ours back.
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

const lent = new WeakSet<Element>();

/** Only once the last borrower has left, be that a layer or a kit. */
function stopLending(element: Element): void {
  const isBorrowed = shared().claims.get(element)!.inert.length > 1;
  if (!isBorrowed && lent.delete(element)) Reflect.deleteProperty(element, 'inert');
}

/**
 * A UI kit reads `inert`, sets it, and later puts back what it read, which was ours: the page would
 * be inert for good. An app sets it without asking. So whoever asks first is one more borrower.
 */
function lendInert(element: Element): void {
  let hasAsked = false;
  /** While a kit is a borrower. Its next write, whatever the value, ends that. */
  let giveBack: Undo | undefined;

  // Another layer has seen to it.
  if (Object.hasOwn(element, 'inert')) return;
  lent.add(element);
  Object.defineProperty(element, 'inert', {
    configurable: true,
    get() {
      hasAsked = true;
      queueMicrotask(() => (hasAsked = false));
      return element.hasAttribute('inert');
    },
    set(value) {
      if (!value) element.removeAttribute('inert');
      if (giveBack) {
        giveBack();
        giveBack = undefined;
      } else if (value && hasAsked) giveBack = borrowInert(element);
      else if (value) element.setAttribute('inert', '');
      stopLending(element);
    },
  });
}
