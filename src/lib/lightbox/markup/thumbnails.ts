// The little that has to be known about a page's images before the viewer has loaded.
import type { LightboxParameters } from '../gallery/types.js';

const IGNORED = '[data-lightbox-ignore],[data-lightbox-viewer],button,label';
/** Sizers and stand-ins, the parts of a drawing or a caption, and formulas drawn as SVG. */
const NO_PICTURE = 'noscript *,svg *,figcaption *,[aria-hidden=true] svg';
/** Some blogs give this role to every photograph that has no alt text. */
const DECLARED_DECORATION = '[aria-hidden=true],[role=presentation]:not(figure *)';

export const OPENER = '[data-lightbox-open]';

/** Whether the selector names it. It may still be decoration. */
export const isThumbnail = (element: Element, selector = 'img'): boolean =>
  element.matches(selector) && !element.closest(IGNORED);

export const findThumbnails = (root: Element, selector = 'img'): HTMLElement[] =>
  ([root, ...root.querySelectorAll(selector)] as HTMLElement[]).filter((element) =>
    isThumbnail(element, selector),
  );

export const linkOf = (thumbnail: Element): HTMLAnchorElement | null =>
  thumbnail.closest('a[href]') ?? thumbnail.querySelector('a[href]:has(img)');

/** Whether a reader would take this for a picture. One that has the action itself always is. */
export const isPicture = (
  thumbnail: Element,
  root: Element,
  options: LightboxParameters,
): boolean =>
  options.literal ||
  thumbnail === root ||
  !thumbnail.matches('img,svg') ||
  !isDecoration(thumbnail as HTMLImageElement);

/** The thumbnail that a click or a key on `target` is for. */
export function thumbnailAt(
  target: Element,
  root: Element,
  options: LightboxParameters,
): HTMLElement | undefined {
  // Chromium takes an image that has a map for a link.
  const link = target.closest('a:any-link');
  return findThumbnails(root, options.selector).find(
    (element) =>
      (link ? linkOf(element) === link : element.contains(target)) &&
      isPicture(element, root, options),
  );
}

/** The addresses that lazy loaders keep in attributes such as `data-src` and `data-lazy`. */
export const addressesInData = ({ dataset }: HTMLElement): [name: string, address: string][] =>
  (Object.entries(dataset) as [string, string][]).filter(
    ([name, value]) => /src|lazy|original/i.test(name) && /[./]/.test(value),
  );

/** Emoji, icons, badges, rules, tracking pixels, and what image components add for layout. */
function isDecoration(element: HTMLImageElement): boolean {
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
    addressesInData(element).some(([, address]) => !element.currentSrc.endsWith(address));
  if (hasOtherFile || naturalHeight > 192) return width > 1 && width <= 32 && height <= 32;
  return naturalHeight <= 4 || (width <= 160 && height <= 48);
}
