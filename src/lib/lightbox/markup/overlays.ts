// Captions, hover layers and links that lie over a thumbnail, and so get its clicks.
import { CONTROL } from '../../dom/controls.js';
import type { Box } from '../../dom/geometry.js';
import { boxOf } from '../../dom/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { holds } from '../gestures/zoom.js';
import { linksToMedia } from './links.js';

const HAS_USE_FOR_CLICK = `${CONTROL},a:any-link,area,[data-lightbox-ignore]`;

const areaOf = ({ width, height }: Box): number => width * height;

/** A link to a large file that is laid over the thumbnail, and not wrapped around it. */
export function coveringLinkOf(thumbnail: Element): HTMLAnchorElement | null {
  const box = boxOf(thumbnail);
  const links =
    cardOf(thumbnail)?.querySelectorAll<HTMLAnchorElement>('a[href]:not(:has(img))') ?? [];
  return [...links].find((link) => linksToMedia(link) && holds(box, boxOf(link))) ?? null;
}

/** The outermost ancestor that is little more than the thumbnail. */
function cardOf(thumbnail: Element): Element | undefined {
  const limit = areaOf(boxOf(thumbnail)) * 2;
  const ancestors = selfAndAncestors(thumbnail).slice(1, 5);
  return ancestors.findLast((ancestor) => areaOf(boxOf(ancestor)) <= limit) ?? ancestors[0];
}

/** Whether a click on `target` is on something in the thumbnail's own card that has no use for it. */
export function isClickThrough(target: Element, click: MouseEvent, thumbnail: Element): boolean {
  if (!holds(boxOf(thumbnail), click)) return false;
  if (!cardOf(thumbnail)?.contains(target)) return false;
  const layers = selfAndAncestors(target).filter((node) => !node.contains(thumbnail));
  // Once the event is over, the browser is already following the link.
  const link = click.eventPhase ? coveringLinkOf(thumbnail) : null;
  const keepsClick = (node: Element): boolean =>
    node.matches(HAS_USE_FOR_CLICK) || getComputedStyle(node).position === 'fixed';
  return layers.every((node) => node === link || !keepsClick(node));
}
