import { renderedChildren, selfAndAncestors } from '../../dom/tree.js';

const UNRENDERED = /^(script|style|link|template|noscript)$/;

/** The largest subtrees of `scope` that hold none of `members`, and the ancestors that do. */
export function findOutside(
  scope: Element,
  members: Element[],
): { outside: Element[]; ancestors: Element[] } {
  const onPath = new Set(members.flatMap(selfAndAncestors));
  const kept = new Set(members);
  const outside: Element[] = [];
  const ancestors: Element[] = [];
  const visit = (parent: Element): void => {
    ancestors.push(parent);
    for (const child of renderedChildren(parent)) {
      if (kept.has(child) || UNRENDERED.test(child.localName)) continue;
      if (onPath.has(child)) visit(child);
      else if (!isOurs(child)) outside.push(child);
    }
  };
  if (!kept.has(scope)) visit(scope);
  return { outside, ancestors };
}

export const isInert = (element: Element): boolean =>
  selfAndAncestors(element).some((node) => node.hasAttribute('inert'));

export const isOurs = (element: Element): boolean =>
  element.matches('[data-fullpage-placeholder],[data-fullpage-guard],[data-fullpage-backdrop]');

/** A DOM patcher may have turned a node of ours into one of the app's, which then has no `mark`. */
export function removeOwnNode(node: Element, mark: string): void {
  if (node.hasAttribute(mark)) node.remove();
}
