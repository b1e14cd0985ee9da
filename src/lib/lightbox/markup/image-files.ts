// The files behind an <img>, also while a lazy loader or an image component has a placeholder in it.
import { parseSrcset, safeUrl } from '../gallery/sources.js';
import { linkOf } from './links.js';

/** Unlike an inlined placeholder, or the sentence in a tooltip's `data-original-title`. */
const LOOKS_LIKE_FILE = /^(?!data:)(\S*\/.*\S|.*\.[a-z]\w{2,3})$/i;
/** Keys of `dataset` that lazy loaders use. `fallbackSrc` and `darkSrc` name other pictures. */
const LAZY_SRC = /^(?!.*srcset)(.*lazy|original|(orig|real|actual|defer|cf|ll|lz)-?src$)/i;
const LAZY_SRCSET = /^(.*lazy.*|original|orig|real|actual|defer|cf|ll|lz)-?srcset$/i;
const PLACEHOLDER_NAME = /\b(blank|spacer|placeholder|loading|loader|spinner|lazy|lqip)\b[^/]*$/i;

export const imageOf = (thumbnail: Element): HTMLImageElement | null =>
  thumbnail.matches('img,svg')
    ? thumbnail.closest('img')
    : ([...thumbnail.querySelectorAll('img')].find((image) => !image.ariaHidden) ??
      thumbnail.querySelector('img'));

export const shownFile = (image: HTMLImageElement): string => image.currentSrc || image.src;

/** Of an image that the browser has yet to fetch, `src` is usually the largest file. */
export const smallFile = (image: HTMLImageElement): string =>
  image.currentSrc || (parseSrcset(srcsetOf(image).srcset ?? '')[0]?.url ?? image.src);

const findInData = ({ dataset }: HTMLElement, name: RegExp, value: RegExp): string | undefined =>
  Object.entries(dataset).find(([key, text]) => name.test(key) && value.test(text!))?.[1];

/** The URL that a lazy loader is going to put in `src`. A `{width}` makes it a template. */
export function lazySrc(image: HTMLImageElement): string | undefined {
  const named = findInData(image, LAZY_SRC, LOOKS_LIKE_FILE);
  const isEmpty = /^(data:|$)/.test(image.src);
  const url = image.dataset.src ?? named ?? (isEmpty ? noscriptSrc(image) : undefined);
  return url?.includes('{') ? undefined : safeUrl(url);
}

/** Equal for two thumbnails of one picture, and for any two diagrams. */
export function filesOf(thumbnail: Element): string {
  const image = imageOf(thumbnail);
  const file = image && (lazySrc(image) ?? image.dataset.srcset ?? (image.src || image.srcset));
  return [linkOf(thumbnail)?.href, file, image?.alt].join();
}

/** What is in a `<noscript>` is text if the page came with it, and elements if it was added. */
function noscriptSrc({ nextElementSibling: next }: Element): string | undefined {
  if (next?.localName !== 'noscript') return;
  const written = next.textContent!.match(/<img[^>]*\ssrc="([^"]+)/)?.[1];
  return next.querySelector('img')?.src ?? written?.replaceAll('&amp;', '&');
}

const lazySrcset = (element: HTMLElement): string | undefined =>
  element.dataset.srcset ?? findInData(element, LAZY_SRCSET, /[./]/);

/** In a `<picture>`, each source may be another crop. The one that is showing is the one meant. */
export function srcsetOf(image: HTMLImageElement): { srcset?: string; isLazy: boolean } {
  const sources = [...(image.closest('picture')?.querySelectorAll('source') ?? [])];
  const isShowing = ({ srcset }: HTMLSourceElement): boolean =>
    parseSrcset(srcset).some(({ url }) => url === image.currentSrc);
  const showing = sources.find((source) =>
    image.currentSrc && !lazySrcset(source)
      ? isShowing(source)
      : matchMedia(source.media || 'all').matches,
  );
  const lazy = lazySrcset(showing ?? image);
  const { srcset } = showing ?? image;
  // An inlined `srcset` keeps the browser from fetching `src` too early.
  return { srcset: lazy ?? (/^(data:|$)/.test(srcset) ? undefined : srcset), isLazy: !!lazy };
}

/** Whether it is empty, inlined, or blown up from a few pixels, as placeholders are. */
export function looksLikePlaceholder(image: HTMLImageElement): boolean {
  const file = shownFile(image);
  const { naturalWidth } = image;
  return /^(data:|$)/.test(file) || (naturalWidth > 0 && naturalWidth * 3 <= image.width);
}

/**
 * The smallest real file of an image that shows a placeholder. Otherwise nothing: `data-src` may
 * also name the large picture of a true thumbnail.
 */
export function awaitedFile(image: HTMLImageElement): string | undefined {
  const { srcset = '', isLazy } = srcsetOf(image);
  const files = [...parseSrcset(isLazy ? srcset : '').map(({ url }) => url), lazySrc(image)];
  const shown = shownFile(image);
  if (!files[0] || files.includes(shown)) return;
  const isLoadersOwn =
    image.matches('a[href] *,[class*=lazy i],.lozad') || !(image.dataset.src ?? isLazy);
  if (isLoadersOwn || looksLikePlaceholder(image) || PLACEHOLDER_NAME.test(shown)) return files[0];
}
