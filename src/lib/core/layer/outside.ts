import { renderedChildren, selfAndAncestors } from '../../dom/tree.js';

/** The largest subtrees of `scope` that hold none of `members`. */
export function findOutside(scope: Element, members: Element[]): Element[] {
  const UNRENDERED = /^(script|style|link|template|noscript)$/;
  const onPath = new Set(members.flatMap(selfAndAncestors));
  function visit(node: Element): Element[] {
    if (members.includes(node) || UNRENDERED.test(node.localName)) return [];
    if (node === scope || onPath.has(node)) return renderedChildren(node).flatMap(visit);
    return isOurs(node) ? [] : [node];
  }
  return visit(scope);
}

export const isInert = (element: Element): boolean =>
  selfAndAncestors(element).some((node) => node.hasAttribute('inert'));

export const isOurs = (element: Element): boolean =>
  element.matches('[data-fullpage-placeholder],[data-fullpage-guard],[data-fullpage-backdrop]');

/** A DOM patcher may have turned a node of ours into one of the app's, which then has no `mark`. */
export function removeOwnNode(node: Element, mark: string): void {
  if (node.hasAttribute(mark)) node.remove();
}
