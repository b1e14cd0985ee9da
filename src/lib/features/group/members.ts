import type { FeatureHost } from '../../core/controller/feature.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { isHidden, isInState, selfAndAncestors } from '../../dom/tree.js';

/** A controller that has the `group` option. */
export type Member = FeatureHost;

/** The members of every group on the page. */
export const members = new Set<Member>();

const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[popover],[data-fullpage]';

export const cardOf = (member: Member): HTMLElement => member.controller.element;

export const layerOf = (member: Member): Layer | undefined =>
  shared().layers.find((layer) => layer.element === cardOf(member));

export const groupOf = (member: Member): Member[] =>
  [...members].filter((other) => other.options().group === member.options().group);

function isShowing(card: Element): boolean {
  if (isHidden(card) || /hidden|collapse/.test(getComputedStyle(card).visibility)) return false;
  // jsdom has no `checkVisibility`.
  const hides = (node: Element): boolean => getComputedStyle(node).display === 'none';
  return !!card.checkVisibility || !selfAndAncestors(card).some(hides);
}

/** The nearest ancestor that leaves nothing else reachable while it shows, or is one of `cards`. */
export const enclosureOf = (card: Element, cards?: Set<Element>): Element | undefined =>
  selfAndAncestors(card)
    .slice(1)
    .find(
      (box) => cards?.has(box) || box.matches(DIALOG) || isInState(box, ':fullscreen:not(:root)'),
    );

/**
 * The members that a step from `current` can reach, itself included, in document order. A step
 * neither enters nor leaves a dialog or another member.
 */
export function peersOf(current: Member): Member[] {
  const group = groupOf(current);
  const cards = new Set(group.map(cardOf));
  const enclosure = enclosureOf(cardOf(current), cards);
  return group
    .filter((member) => member === current || isShowing(cardOf(member)))
    .filter((member) => enclosureOf(cardOf(member), cards) === enclosure)
    .sort((first, second) => byRenderedOrder(cardOf(first), cardOf(second)));
}

/** The member `steps` away from `current`. It wraps at the ends, and skips any that is open. */
export function neighbourOf(current: Member, steps: number, peers = peersOf(current)): Member {
  const canOpen = (member: Member): boolean =>
    members.has(member) && member.controller.phase === 'closed' && isShowing(cardOf(member));
  const ring = peers.filter((member) => member === current || canOpen(member));
  return ring.at((ring.indexOf(current) + steps) % ring.length) ?? current;
}

/** `compareDocumentPosition` knows no order across shadow roots, so it compares where the paths diverge. */
function byRenderedOrder(first: Element, second: Element): number {
  const [one, other] = [first, second].map((element) => selfAndAncestors(element).reverse());
  const depth = one.findIndex((ancestor, index) => ancestor !== other[index]);
  const position = (one[depth] ?? first).compareDocumentPosition(other[depth] ?? second);
  return position & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
