import { borrowAttributes } from './attributes.js';
import type { Undo } from './undo.js';

/** The name that an element's own attributes give it. */
export function ownName(element: Element): string | undefined {
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(' ');
  return [
    ids?.map((id) => root.getElementById?.(id)?.textContent).join(' '),
    ...['aria-label', 'alt', 'title'].map((name) => element.getAttribute(name)),
    (element as HTMLInputElement).labels?.[0]?.textContent,
  ]
    .map((name) => name?.trim())
    .find(Boolean);
}

export const headingOf = (element: Element): string | undefined =>
  element.querySelector('h1,h2,h3,h4,h5,h6,figcaption,caption,legend')?.textContent?.trim();

/** Names an open element, and makes it a dialog unless it has a role worth keeping. */
export function nameLayer(element: Element, label: string | undefined, fallback: string): Undo {
  // ARIA in HTML allows `role=dialog` on these, but not on `<article>` or `<aside>`.
  const isPlain = /-|^(div|span|section|p|pre)$/.test(element.localName);
  return borrowAttributes(element, {
    // No `aria-modal`: it would hide the exit button, companions and popups from screen readers.
    role: isPlain && !element.hasAttribute('role') && 'dialog',
    'aria-label': label || (!ownName(element) && (headingOf(element) || fallback)),
    'aria-labelledby': !!label && element.hasAttribute('aria-labelledby') && '',
  });
}
