import { selfAndAncestors } from '../../dom/tree.js';

/** Unfolds what hides an element, as the browser does for the target of a fragment link. */
export function unhide(element: Element): void {
  const line = selfAndAncestors(element);
  line.forEach((node, index) => {
    const isInBody = index > 0 && line[index - 1].localName !== 'summary';
    if (node instanceof HTMLDetailsElement && isInBody) node.open = true;
    if (node.getAttribute('hidden') === 'until-found') {
      node.dispatchEvent(new Event('beforematch', { bubbles: true }));
      node.removeAttribute('hidden');
    }
  });
}
