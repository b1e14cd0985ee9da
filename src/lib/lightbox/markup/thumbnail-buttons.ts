import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { LightboxParameters } from '../gallery/types.js';
import { findThumbnails, isPicture, linkOf } from './thumbnails.js';

export interface ThumbnailButtons {
  has(element: Element): boolean;
  /** Looks at the markup again. */
  sync(): void;
  stop: Undo;
}

/** Makes each picture that has no link a button, for the keyboard's sake, as the markup changes. */
export function makeButtons(
  root: Element,
  options: () => LightboxParameters,
  onchange: () => void,
): ThumbnailButtons {
  /** The thumbnails that have no link, and for those that are buttons now, the way back. */
  const unlinked = new Map<Element, Undo | undefined>();
  // What is decoration depends on its size. jsdom has no ResizeObserver.
  const sizes =
    globalThis.ResizeObserver &&
    new ResizeObserver((entries) => judge(entries.map(({ target }) => target)));

  function judge(elements: Element[]): void {
    // All are measured before any is changed, which takes one layout.
    const wanted = new Set(elements.filter((element) => isTabStop(element, root, options())));
    for (const element of elements) {
      const undo = unlinked.get(element);
      if (!wanted.has(element)) undo?.();
      unlinked.set(
        element,
        wanted.has(element) ? (undo ?? makeButton(element, options())) : undefined,
      );
    }
  }

  function keepOnly(elements: Element[]): void {
    const kept = new Set(elements);
    for (const [element, undo] of unlinked) {
      if (kept.has(element)) continue;
      undo?.();
      unlinked.delete(element);
      sizes?.unobserve(element);
    }
    for (const element of elements) sizes?.observe(element);
    judge(elements);
  }

  function sync(): void {
    keepOnly(findThumbnails(root, options().selector).filter((element) => !linkOf(element)));
    onchange();
  }

  const markup = new MutationObserver(sync);
  markup.observe(root, {
    childList: true,
    subtree: true,
    attributeFilter: ['src', 'href', 'aria-hidden', 'data-lightbox-ignore'],
  });
  const onload = ({ target }: Event): void => {
    if (unlinked.has(target as Element)) judge([target as Element]);
  };
  return {
    has: (element) => !!unlinked.get(element),
    sync,
    stop: undoAll(listen(root, 'load', onload, true), () => {
      markup.disconnect();
      keepOnly([]);
    }),
  };
}

/** A carousel hides its clones, and the slides that are out of sight, from screen readers. */
const isTabStop = (element: Element, root: Element, options: LightboxParameters): boolean =>
  isPicture(element, root, options) &&
  (options.literal || !root.contains(element.closest('[aria-hidden=true]')));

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
  const added = Object.entries(wanted).filter(([name]) => !element.hasAttribute(name));
  for (const [name, value] of added) element.setAttribute(name, value);
  return () => {
    for (const [name, value] of added) {
      if (element.getAttribute(name) === value) element.removeAttribute(name);
    }
  };
}
