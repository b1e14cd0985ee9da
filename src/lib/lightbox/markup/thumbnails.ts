// The little that has to be known about a page's images before the viewer has loaded.
import type { LightboxParameters } from '../gallery/types.js';
import { lazyUrlsOf, linkOf, linksToMedia } from './links.js';

const IGNORED =
  '[data-lightbox-ignore],:is([data-lightbox-ignore],[data-lightbox-viewer],button,label) *';

export const OPENER = '[data-lightbox-open]';

/** No rule of thumb leaves out what the page has given a type. */
export const isMarked = (element: Element): boolean =>
  !!(element as HTMLElement).dataset.lightboxType;

/** Whether the selector names it. It may still be decoration. */
export const isThumbnail = (element: Element, selector = 'img'): boolean =>
  element.matches(selector) && !element.matches(IGNORED);

export const findThumbnails = (root: Element, selector = 'img'): HTMLElement[] =>
  ([root, ...root.querySelectorAll(selector)] as HTMLElement[]).filter((element) =>
    isThumbnail(element, selector),
  );

/** Whether a reader would take this for a picture. The root, and what is marked as one, always is. */
export const isPicture = (thumbnail: Element, root: Element): boolean =>
  thumbnail === root ||
  isMarked(thumbnail) ||
  !thumbnail.matches('img,svg') ||
  !isDecoration(thumbnail as HTMLImageElement);

/** Whether it has no link, or one that is the lightbox's to handle whatever the options. */
export function hasNoPageLink(thumbnail: Element): boolean {
  const link = linkOf(thumbnail);
  if (!link || isMarked(thumbnail)) return true;
  // A link with nowhere to go only makes its image focusable.
  return link.matches('[href="#"]') || link.protocol === 'javascript:' || linksToMedia(link);
}

/** The thumbnail that a click or a key on `target` is for. */
export function thumbnailAt(
  target: Element,
  root: Element,
  options: LightboxParameters,
): HTMLElement | undefined {
  // Chromium takes an image that has a map for a link.
  const link = target.closest<HTMLAnchorElement>('a:any-link');
  // The viewer's chunk has the exact rule for these hosts.
  const mayBeEmbed = options.embeds && link && /youtu|vimeo/.test(link.host);
  return findThumbnails(root, options.selector).find(
    (element) =>
      (link ? linkOf(element) === link : element.contains(target)) &&
      isPicture(element, root) &&
      (mayBeEmbed || hasNoPageLink(element)),
  );
}

/** Emoji, icons, badges, rules, tracking pixels, and what image components add for layout. */
function isDecoration(element: HTMLImageElement): boolean {
  /** Sizers and placeholders, what is inside a drawing or a caption, and formulas drawn as SVG. */
  const NO_PICTURE = 'noscript *,svg *,figcaption *,[aria-hidden=true] svg';
  /** Some blogs give this role to every photograph that has no alt text. */
  const DECLARED_DECORATION = '[aria-hidden=true],[role=presentation]:not(figure *)';
  // An inline `<svg>` has no natural size, and an image has 0 until it has loaded.
  const { naturalHeight } = element;
  const isSvg = naturalHeight === undefined;
  const link = linkOf(element);
  if (element.matches(NO_PICTURE)) return true;
  if (link && !isSvg && !link.textContent!.trim()) return false;
  if (!link && element.matches(DECLARED_DECORATION)) return true;

  const { width, height } = element.getBoundingClientRect();
  if (!naturalHeight && !isSvg) return width === height && width > 0 && width <= 32;
  const hasOtherFile =
    element.matches(':has(+noscript),picture:has([data-srcset]) *') ||
    lazyUrlsOf(element).some((url) => !element.currentSrc.endsWith(url));
  if (hasOtherFile || naturalHeight > 192) return width > 1 && width <= 32 && height <= 32;
  return naturalHeight <= 4 || (width <= 160 && height <= 48);
}
