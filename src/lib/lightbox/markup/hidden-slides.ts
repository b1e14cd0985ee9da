// Pictures that are not visible: the slides of an opener, and what a filter or a carousel hides.
import type { Box } from '../../dom/geometry.js';
import { boxOf, isOutOfFlow, isVisible } from '../../dom/measure.js';
import { isHidden, selfAndAncestors } from '../../dom/tree.js';
import type { MarkupItem } from '../gallery/items.js';
import type { LightboxParameters } from '../gallery/types.js';
import { centreOf, holds } from '../gestures/zoom.js';
import { linkOf } from './links.js';
import { groupOf, isSlideLink } from './read-item.js';
import { findThumbnails, isMarked, OPENER } from './thumbnails.js';

const BARE_LINK = `a[href]:not(${OPENER},:has(img))`;
/** Emoji and icons come in files of up to this many pixels. */
const ICON_SIZE = 72;

/** The thumbnails, and among them the links to files that show nothing on the page. */
export function findWithBareLinks(root: Element, options: LightboxParameters): HTMLElement[] {
  const { selector = 'img', embeds } = options;
  const isSlide = (link: HTMLAnchorElement): boolean =>
    (isHidden(link) || isCollapsed(link)) && isSlideLink(link, embeds);
  return findThumbnails(root, `${selector},${BARE_LINK}`).filter(
    (element) => element.matches(selector) || isSlide(element as HTMLAnchorElement),
  );
}

/** A hidden image has no size on the page to tell it from decoration by, but its file has one. */
export const isHiddenPicture = (thumbnail: Element): boolean =>
  isHidden(thumbnail) && (thumbnail as HTMLImageElement).naturalHeight > ICON_SIZE;

/** The slide that an opener names, or else the first of its group. */
export function slideFor(opener: HTMLElement, slides: HTMLElement[]): HTMLElement | undefined {
  const id = opener.getAttribute('data-lightbox-open');
  const named = id && slides.find((slide) => slide.id === id || linkOf(slide)?.id === id);
  if (named) return named;
  // Svelte and React write `true` for an attribute that is given no value.
  if (id && id !== 'true') console.warn(`svelte-fullbleed: no picture has the id '${id}'.`);
  return slides.find((slide) => groupOf(slide) === groupOf(opener)) ?? slides[0];
}

/** A slide with no visible thumbnail grows from the picture in its opener. */
export function coverOf(opener: Element, slide: Element): Partial<MarkupItem> | undefined {
  const cover = opener.querySelector('img');
  const isShown = !isHidden(slide) && !slide.matches(BARE_LINK);
  if (cover && !isShown)
    return { element: cover, thumbnail: cover.currentSrc || cover.src, showsPlaceholder: false };
}

/** The visible pictures in one parent. */
type Row = { box: Box; seen: Box[]; hasSeenInFlow: boolean };

function readRow(parent: Element): Row {
  const seen = [...parent.children].filter(
    (child) => isVisible(child) && (child.matches('img,svg') || child.querySelector('img')),
  );
  return { box: boxOf(parent), seen: seen.map(boxOf), hasSeenInFlow: !seen.every(isOutOfFlow) };
}

/** Leaves out pictures that a filter has made transparent, and that have given up their place. */
export function withoutFiltered(thumbnails: HTMLElement[], chosen?: HTMLElement): HTMLElement[] {
  const rows = new Map<Element, Row>();
  return thumbnails.filter((thumbnail) => {
    if (thumbnail === chosen || isMarked(thumbnail) || isVisible(thumbnail)) return true;
    const boxes = selfAndAncestors(thumbnail).filter((node) => node.getClientRects().length);
    const tile = boxes.findLast((node) => !isVisible(node)) as HTMLElement | undefined;
    const parent = tile?.parentElement;
    if (!parent) return true;
    // What keeps its place in the flow is going to appear in it.
    if (!isOutOfFlow(tile)) return tile === thumbnail || !isCollapsed(tile);
    if (!rows.has(parent)) rows.set(parent, readRow(parent));
    return isWaiting(boxOf(tile), rows.get(parent)!);
  });
}

const isCollapsed = ({ offsetWidth, offsetHeight }: HTMLElement): boolean =>
  offsetWidth === 0 || offsetHeight === 0;

/** For a tile that is out of the flow. */
function isWaiting(tile: Box, { box, seen, hasSeenInFlow }: Row): boolean {
  const middle = centreOf(tile);
  // Shrunk to nothing. One whose picture has yet to load has a width, or nothing at all.
  if (tile.width > 0 && tile.width < 2) return false;
  const liesUnder = (other: Box): boolean => holds(other, middle) || holds(other, tile);
  // A fading carousel shows its slides in one place, and has no room for two side by side.
  if (seen.every(liesUnder)) return !hasSeenInFlow || box.width < seen[0].width * 2;
  // A script has laid out all of them, and shows each as it is scrolled to.
  const isInView = tile.y >= 0 && tile.y + tile.height <= innerHeight;
  return !hasSeenInFlow && !isInView && holds(box, middle) && !seen.some(liesUnder);
}
