// A picture that cannot be seen may have been filtered out, or may only be waiting for its turn.
import type { Box } from '../../dom/measuring/geometry.js';
import { boxOf, isOutOfFlow, isVisible } from '../../dom/measuring/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { centreOf, holds } from '../gestures/zoom.js';

/** What is seen of the pictures in one parent. */
interface Row {
  box: Box;
  seen: Box[];
  hasSeenInFlow: boolean;
}

function readRow(parent: Element): Row {
  const seen = [...parent.children].filter(
    (child) => isVisible(child) && (child.matches('img,svg') || child.querySelector('img')),
  );
  return { box: boxOf(parent), seen: seen.map(boxOf), hasSeenInFlow: !seen.every(isOutOfFlow) };
}

/** Gives a test for pictures that a filter has made transparent, and that have given up their place. */
export function findFilteredOut(): (thumbnail: Element) => boolean {
  const rows = new Map<Element, Row>();
  return (thumbnail) => {
    if (isVisible(thumbnail)) return false;
    const tile = selfAndAncestors(thumbnail).findLast((node) => !isVisible(node) && hasBox(node));
    const parent = tile?.parentElement;
    if (!parent) return false;
    // What keeps its place in the flow is going to appear in it.
    if (!isOutOfFlow(tile)) return tile !== thumbnail && isCollapsed(tile as HTMLElement);
    if (!rows.has(parent)) rows.set(parent, readRow(parent));
    return !isWaiting(boxOf(tile), rows.get(parent)!);
  };
}

const hasBox = (element: Element): boolean => element.getClientRects().length > 0;

const isCollapsed = ({ offsetWidth, offsetHeight }: HTMLElement): boolean =>
  offsetWidth === 0 || offsetHeight === 0;

/** For a tile that is out of the flow. */
function isWaiting(tile: Box, { box, seen, hasSeenInFlow }: Row): boolean {
  const middle = { ...centreOf(tile), width: 0, height: 0 };
  // Shrunk to nothing. One whose picture has yet to load has a width, or nothing at all.
  if (tile.width > 0 && tile.width < 2) return false;
  const liesUnder = (other: Box): boolean => holds(other, middle) || holds(other, tile);
  // A fading carousel shows its slides in one place, and has no room for two side by side.
  if (seen.every(liesUnder)) return !hasSeenInFlow || box.width < seen[0].width * 2;
  // A script has laid out all of them, and shows each as it is scrolled to.
  const isInView = tile.y >= 0 && tile.y + tile.height <= innerHeight;
  return !hasSeenInFlow && !isInView && holds(box, middle) && !seen.some(liesUnder);
}
