// `data-lightbox-open`: a cover or a button that opens a gallery whose slides may be out of sight.
import { isHidden } from '../../dom/tree.js';
import type { MarkupItem } from '../gallery/items.js';
import type { LightboxParameters } from '../gallery/types.js';
import { groupOf } from './groups.js';
import { linkOf, linksToMedia } from './links.js';
import { findThumbnails, OPENER } from './thumbnails.js';

const BARE_LINK = `a[href]:not(${OPENER},:has(img))`;
/** Emoji and icons come in files of up to this many pixels. */
const ICON_SIZE = 72;

/** The thumbnails, and among them the links to files that show nothing on the page. */
export function findWithBareLinks(
  root: Element,
  { selector = 'img', embeds }: LightboxParameters,
): HTMLElement[] {
  const isSlide = (link: HTMLAnchorElement): boolean =>
    (isHidden(link) || !(link.offsetWidth && link.offsetHeight)) && linksToMedia(link, embeds);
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

/** A slide with no thumbnail in sight grows from the picture in its opener. */
export function coverOf(opener: Element, slide: Element): Partial<MarkupItem> | undefined {
  const cover = opener.querySelector('img');
  const isInSight = !isHidden(slide) && !slide.matches(BARE_LINK);
  if (cover && !isInSight)
    return { element: cover, thumbnail: cover.currentSrc || cover.src, showsStandIn: false };
}
