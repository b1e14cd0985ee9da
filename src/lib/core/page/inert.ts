import { borrowAttribute } from '../../dom/attributes.js';
import { shared } from '../../dom/shared-state.js';
import { isInState } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { Undo } from '../../dom/undo.js';

export interface Inertness {
  /** Makes `elements` inert, in place of what was inert before. */
  update(elements: Element[]): void;
  release: Undo;
}

const WATCH_INERT = { attributeFilter: ['inert'], attributeOldValue: true };

/** A modal `<dialog>` escapes its ancestors' `inert`, but not its own. */
const mayBeModal = (element: Element): boolean =>
  element.localName === 'dialog' && isInState(element, ':modal,:not([open])');

/**
 * Keeps what an open element hides out of reach of the keyboard and of screen readers.
 *
 * UI kits make the page inert too, and later put back what they found. Whichever of us ends first,
 * the page is inert until the element closes, and not after.
 */
export function createInertness(): Inertness {
  const inert = new UndoMap<Element>();
  /** What someone else has made inert a second time, and is yet to put back. */
  const doubled = new Set<Element>();
  const observer = new MutationObserver(onforeignchange);
  let covered = new Set<Element>();

  function onforeignchange(records: MutationRecord[]): void {
    for (const { target, oldValue } of records) {
      const element = target as HTMLElement;
      if (!covered.has(element)) continue;
      if (!element.inert) inert.replace(element, () => cover(element));
      else if (oldValue !== null && !doubled.delete(element)) doubled.add(element);
    }
    observer.takeRecords();
  }

  function cover(element: Element): Undo {
    const undo = borrowAttribute(element, 'inert');
    observer.observe(element, WATCH_INERT);
    return () => {
      undo();
      if (doubled.delete(element) && !element.hasAttribute('inert')) undoNextInert(element);
    };
  }

  function update(elements: Element[]): void {
    onforeignchange(observer.takeRecords());
    covered = new Set(elements.filter((element) => !mayBeModal(element)));
    inert.keepOnly(covered, cover);
    observer.takeRecords();
    if (!covered.size) observer.disconnect();
  }

  return { update, release: () => update([]) };
}

/** The other party is about to restore the `inert` that it found, which was ours. */
function undoNextInert(element: Element): void {
  const observer = new MutationObserver(() => {
    observer.disconnect();
    const isBorrowed = shared().claims.get(element)!.inert.length > 1;
    if (!isBorrowed) element.removeAttribute('inert');
  });
  observer.observe(element, WATCH_INERT);
}
