import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { LightboxParameters } from '../gallery/types.js';
import { linkOf } from './links.js';
import { findThumbnails, isPicture, isThumbnail } from './thumbnails.js';

type Buttons = { sync(): void; stop: Undo };

/** The changes of markup that can add or remove a thumbnail. */
export const MARKUP_CHANGES = {
  childList: true,
  subtree: true,
  attributeFilter: ['src', 'href', 'aria-hidden', 'data-lightbox-ignore'],
};

/** Makes each picture that has no link a button, for the keyboard's sake, as the markup changes. */
export function makeButtons(root: Element, options: () => LightboxParameters): Buttons {
  /** The thumbnails that have no link, and for those that are buttons now, the undo. */
  const unlinked = new Map<Element, Undo | undefined>();
  // What is decoration depends on its size. jsdom has no ResizeObserver.
  const sizes =
    globalThis.ResizeObserver &&
    new ResizeObserver((entries) => judge(entries.map(({ target }) => target)));

  function judge(elements: Element[]): void {
    // All are measured before any is changed, which takes one layout.
    const verdicts = elements.map((element) =>
      root.contains(element) && isThumbnail(element, options().selector) && !linkOf(element)
        ? isTabStop(element, root)
        : null,
    );
    elements.forEach((element, index) => {
      const verdict = verdicts[index];
      const undo = unlinked.get(element);
      if (!verdict) undo?.();
      if (verdict === null) return unlinked.delete(element) && sizes?.unobserve(element);
      if (!unlinked.has(element)) sizes?.observe(element);
      unlinked.set(element, verdict ? (undo ?? makeButton(element, options())) : undefined);
    });
  }

  /** Checks all of the markup again. */
  const sync = (): void =>
    judge([...new Set([...unlinked.keys(), ...findThumbnails(root, options().selector)])]);

  // A selector that looks at an element's siblings or content may match differently after any change.
  const markup = new MutationObserver((records) =>
    /[:+~]/.test(options().selector!) ? sync() : judge(records.flatMap(touchedBy)),
  );
  markup.observe(root, MARKUP_CHANGES);
  return {
    sync,
    stop: undoAll(
      listen(root, 'load', ({ target }) => judge([target as Element]), true),
      () => markup.disconnect(),
      () => sizes?.disconnect(),
      () => undoAll(...unlinked.values())(),
    ),
  };
}

/** The element that changed, and all in what it gained, lost or had an attribute changed on. */
function touchedBy({ target, attributeName, addedNodes, removedNodes }: MutationRecord): Element[] {
  const roots = (attributeName ? [target] : [...addedNodes, ...removedNodes]) as Element[];
  const inside = roots.flatMap((node) =>
    node.tagName ? [node, ...node.querySelectorAll('*')] : [],
  );
  return [target as Element, ...inside];
}

/** A carousel hides its clones, and the slides that are not visible, from screen readers. */
const isTabStop = (element: Element, root: Element): boolean =>
  isPicture(element, root) && !root.contains(element.closest('[aria-hidden=true]'));

/** What the page has set itself is left alone. */
function makeButton(element: Element, { labels }: LightboxParameters): Undo {
  const wanted = {
    // A button would hide the links in a diagram from screen readers.
    role: element.querySelector('a') ? 'group' : 'button',
    tabindex: '0',
    'data-lightbox-button': '',
    ...(element.matches('img:not([alt]),[alt=""],svg:not(:has(title,text))') && {
      'aria-label': labels?.view ?? 'View image',
    }),
  };
  return undoAll(
    ...Object.entries(wanted).map(([name, value]) => {
      if (element.hasAttribute(name)) return;
      element.setAttribute(name, value);
      return () => element.getAttribute(name) === value && element.removeAttribute(name);
    }),
  );
}
