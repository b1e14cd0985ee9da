import { shared, type Layer } from '../../dom/shared-state.js';
import { isHidden, isInState, selfAndAncestors } from '../../dom/tree.js';
import type { FeatureHost } from '../../core/controller/feature.js';

/** A controller that has the `group` option. */
export type Member = FeatureHost;

/** The members of every group on the page. */
export const members = new Set<Member>();

const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[popover],[data-fullpage]';

export const layerOf = ({ controller }: Member): Layer | undefined =>
  shared().layers.find((layer) => layer.element === controller.element);

export const membersOf = (group: string | undefined): Member[] =>
  [...members].filter((member) => member.options().group === group);

function isShowing({ controller: { element } }: Member): boolean {
  if (isHidden(element) || /hidden|collapse/.test(getComputedStyle(element).visibility))
    return false;
  // jsdom has no `checkVisibility`.
  const hides = (node: Element): boolean => getComputedStyle(node).display === 'none';
  return !!element.checkVisibility || !selfAndAncestors(element).some(hides);
}

/** Whether what lies outside this element is unreachable while it shows. */
const isDialog = (element: Element): boolean =>
  element.matches(DIALOG) || isInState(element, ':fullscreen:not(:root)');

export const dialogAround = (element: Element): Element | undefined =>
  selfAndAncestors(element).slice(1).find(isDialog);

/**
 * The members that a step from `current` can reach, itself included, in document order. A step
 * neither enters nor leaves a dialog or another member.
 */
export function peersOf(current: Member): Member[] {
  const group = membersOf(current.options().group);
  const elements = new Set<Element>(group.map(({ controller }) => controller.element));
  const enclosureOf = ({ controller }: Member): Element | undefined =>
    selfAndAncestors(controller.element)
      .slice(1)
      .find((ancestor) => elements.has(ancestor) || isDialog(ancestor));
  const enclosure = enclosureOf(current);
  return group
    .filter((member) => member === current || isShowing(member))
    .filter((member) => enclosureOf(member) === enclosure)
    .sort((first, second) => byRenderedOrder(first.controller.element, second.controller.element));
}

/** The member `steps` away from `current`. It wraps at the ends, and skips any that is open. */
export function neighbourOf(current: Member, peers: Member[], steps: number): Member {
  const ring = peers.filter(
    (member) =>
      member === current ||
      (members.has(member) && member.controller.phase === 'closed' && isShowing(member)),
  );
  return ring.at((ring.indexOf(current) + steps) % ring.length) ?? current;
}

/** `compareDocumentPosition` knows no order across shadow roots, so it compares where the paths diverge. */
function byRenderedOrder(first: Element, second: Element): number {
  const [one, other] = [first, second].map((element) => selfAndAncestors(element).reverse());
  const depth = one.findIndex((ancestor, index) => ancestor !== other[index]);
  const position = (one[depth] ?? first).compareDocumentPosition(other[depth] ?? second);
  return position & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
