import { isElement, selfAndAncestors, walk } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { LIVE_REGION, POPUP } from './roles.js';

export interface PageListeners {
  /** An element to check. `isInitial` says that it is as it was when watching began. */
  onelement(element: Element, isInitial: boolean): void;
  /** An attribute has just changed, and may change back before the next `flush`. */
  onattribute(element: Element): void;
  /** Something may have changed: call `flush`. It is urgent where a popup is likely. */
  onchange(isUrgent: boolean): void;
  /** A popover or a `<dialog>` is about to open, and to take focus. */
  onopening(element: Element): void;
}

export interface PageWatcher {
  /** Reports what changed since the last call, and `also`. Says whether anything new is not inert. */
  flush(also?: Element | null): boolean;
  stop: Undo;
}

/** What the visitor does to open a popup. */
const INPUT_EVENTS = ['pointerdown', 'click', 'keydown', 'change'];

/** After these, CSS alone may show something else. */
const STYLE_EVENTS = ['transitionstart', 'transitionend', 'animationstart', 'animationend'];

/** Portals, live regions and popups are never inert. */
const isUncovered = (node: Node): boolean => !(node as Element).closest?.('[inert]');

/** A scan for the library's own changes would cost frames in the middle of the animation. */
function isOwn({ attributeName, addedNodes, removedNodes, target }: MutationRecord): boolean {
  const OWN_ATTRIBUTE = /^(inert|popover|data-fullpage-(printed|raised|reset|lock))$/;
  const OWN_NODE = '[data-fullpage-placeholder],[data-fullpage-button=exit],template';
  if (isElement(target) && target.closest('[data-fullpage-surfaces]')) return true;
  if (attributeName) return OWN_ATTRIBUTE.test(attributeName);
  return [...addedNodes, ...removedNodes].every(
    (node) => isElement(node) && node.matches(OWN_NODE),
  );
}

/**
 * Reports the elements in `roots` once, and then those that change. Of `ancestors`
 * only the attributes and the list of children are watched.
 */
export function watchPage(
  roots: Element[],
  ancestors: Element[],
  { onelement, onattribute, onchange, onopening }: PageListeners,
): PageWatcher {
  const added = new Set<Element>();
  const changed = new Set<Element>();
  const reported = new WeakSet<Element>(ancestors);
  const trees = new UndoMap<Document | ShadowRoot>();
  const observer = new MutationObserver(note);

  function observe(node: Node, subtree = true): void {
    observer.observe(node, { childList: true, attributes: true, subtree });
  }

  function ontoggle({ target, newState }: ToggleEvent): void {
    if (newState === 'open' && !(target as Element).matches('[data-fullpage-raised]'))
      onopening(target as Element);
  }

  /** These events do not leave a shadow root. */
  function listenIn(tree: Document | ShadowRoot): void {
    trees.keep(tree, true, () =>
      undoAll(
        listen(tree, 'beforetoggle', ontoggle, true),
        ...INPUT_EVENTS.map((type) => listen(tree, type, () => onchange(true), true)),
        ...STYLE_EVENTS.map((type) => listen(tree, type, () => onchange(false), true)),
      ),
    );
  }

  function note(records: MutationRecord[]): void {
    const foreign = records.filter((record) => !isOwn(record));
    for (const record of foreign) {
      const element = record.target as Element;
      if (!record.attributeName) {
        for (const node of record.addedNodes) if (isElement(node)) added.add(node);
      } else if (!ancestors.includes(element)) {
        changed.add(element);
        onattribute(element);
      }
    }
    if (foreign.length) onchange(foreign.some(({ target }) => isUncovered(target)));
  }

  function report(element: Element, isInitial = false): void {
    const { shadowRoot } = element;
    if (shadowRoot && !trees.has(shadowRoot)) {
      observe(shadowRoot);
      listenIn(shadowRoot);
    }
    reported.add(element);
    onelement(element, isInitial);
  }

  /** On a large page, only the top levels and elements with a popup's role. The rest waits until it changes. */
  function reportAll(): void {
    /** How many elements the first scan of the page covers, the shallowest first. */
    const FIRST_SCAN = 1500;
    for (const element of walk(roots, roots.length + FIRST_SCAN)) report(element, true);
    for (const root of roots) {
      for (const element of root.querySelectorAll(`${POPUP},${LIVE_REGION}`))
        if (!reported.has(element)) report(element, true);
    }
  }

  function flush(also?: Element | null): boolean {
    /** How many elements are scanned below those that were added, and those whose attributes changed. */
    const BELOW_ADDED = 200;
    const BELOW_CHANGED = 20;
    note(observer.takeRecords());
    if (also) changed.add(also);
    const uncovered = [...added].filter((element) => element.isConnected && isUncovered(element));
    for (const element of uncovered) {
      if (ancestors.includes(selfAndAncestors(element)[1])) observe(element);
    }
    for (const element of walk(added, added.size + BELOW_ADDED)) report(element);
    for (const element of walk(changed, changed.size + BELOW_CHANGED)) report(element);
    // The box around a change may be one that the first scan did not reach.
    for (const element of changed) {
      for (const node of selfAndAncestors(element)) if (!reported.has(node)) report(node);
    }
    added.clear();
    changed.clear();
    return uncovered.length > 0;
  }

  listenIn(document);
  for (const root of roots) observe(root);
  for (const ancestor of ancestors) {
    observe(ancestor, false);
    if (!ancestor.shadowRoot) continue;
    observe(ancestor.shadowRoot, false);
    listenIn(ancestor.shadowRoot);
  }
  reportAll();

  return { flush, stop: undoAll(trees.clear, () => observer.disconnect()) };
}
