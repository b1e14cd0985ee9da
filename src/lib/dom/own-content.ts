// What an element holds directly: text of its own, or a single child.
import { childrenOf } from './tree.js';

export const hasOwnText = (element: Element): boolean =>
  [...element.childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.textContent!.trim(),
  );

/** More children than this are not looked through for an only one. */
const MOST_CHILDREN = 8;

/** The one child that an element holds besides those that match `ignored`, if it has no text of its own. */
export function onlyChildOf(parent: Element, ignored?: string): Element | undefined {
  if (parent.childElementCount > MOST_CHILDREN || parent.shadowRoot) return;
  const [child, another] = childrenOf(parent).filter((node) => !ignored || !node.matches(ignored));
  return hasOwnText(parent) || another ? undefined : child;
}
