import { isHostedVideo, parseSrcset, safeUrl } from '../gallery/sources.js';
import { LONGEST_TEXT, type MarkupItem } from '../gallery/items.js';
import { awaitedFile, imageOf, lazySrc, shownFile, smallFile, srcsetOf } from './image-files.js';
import { linkOf, linksToMedia } from './links.js';
import { coveringLinkOf } from './overlays.js';

/** What DocBook, docutils, Asciidoctor and WordPress write for a `<figure>`. */
const OLD_FIGURE = '.figure,.imageblock,.wp-caption,.gallery-item';
const OLD_CAPTION = '.caption,.title,.wp-caption-text';

/** Matches in a caption that is more than text. */
export const RICH_CAPTION = `figcaption *,:is(${OLD_FIGURE}) > :is(${OLD_CAPTION}) *`;

export const isSlideLink = (link: HTMLAnchorElement, embeds?: boolean): boolean =>
  linksToMedia(link) || (!!embeds && isHostedVideo(link.href));

export const groupOf = (element: Element): string | null | undefined =>
  element.closest('[data-lightbox-group]')?.getAttribute('data-lightbox-group');

/** What the markup around a thumbnail says about its large picture. */
export function readItem(thumbnail: HTMLElement, embeds?: boolean): MarkupItem {
  const image = imageOf(thumbnail);
  const link = linkOf(thumbnail) ?? coveringLinkOf(thumbnail);
  const data = { ...image?.dataset, ...link?.dataset, ...thumbnail.dataset };
  const mediaLink = link && isSlideLink(link, embeds) ? link : null;
  const linked = safeUrl(mediaLink?.href);
  // On an image in a link, `data-srcset` is a lazy loader's list of thumbnails.
  const files = linked ? { src: linked, srcset: link!.dataset.srcset } : readFiles(image, data);
  const awaited = image ? awaitedFile(image) : undefined;
  const figcaption = data.caption === undefined ? captionOf(thumbnail) : undefined;
  const caption = data.caption ?? figcaption?.textContent?.trim();
  const isRich = figcaption?.firstElementChild && caption!.length <= LONGEST_TEXT;
  const isDiagram = thumbnail instanceof SVGSVGElement && !files.src;
  return {
    ...files,
    type: (data.lightboxType ?? mediaLink?.type) as MarkupItem['type'],
    thumbnail: awaited ?? (image ? smallFile(image) : undefined),
    element: image ?? thumbnail,
    alt: image?.alt ?? (isDiagram ? nameOfDiagram(thumbnail) : thumbnail.textContent?.trim()),
    caption,
    width: Number(data.width) || undefined,
    height: Number(data.height) || undefined,
    id: thumbnail.id || link?.id || undefined,
    ...(data.download && { download: data.download }),
    ...(data.sources && { sources: parseList(data.sources) }),
    ...(data.tracks && { tracks: parseList(data.tracks) }),
    ...(awaited && { showsPlaceholder: true }),
    ...(isDiagram && { diagram: thumbnail }),
    ...(isRich && { captionElement: figcaption }),
  };
}

const nameOfDiagram = (svg: Element): string | undefined =>
  svg.querySelector(':scope > title')?.textContent ?? svg.getAttribute('aria-label') ?? undefined;

function parseList(json: string): never[] | undefined {
  try {
    return JSON.parse(json);
  } catch {
    console.warn(`svelte-fullbleed: data-sources and data-tracks must be JSON, not '${json}'.`);
  }
}

function readFiles(image: HTMLImageElement | null, data: DOMStringMap): MarkupItem {
  if (!image) return { src: safeUrl(data.src), srcset: data.srcset };

  const named = data.src === image.dataset.src ? lazySrc(image) : safeUrl(data.src);
  const { srcset, isLazy } = srcsetOf(image);
  // Once a lazy loader has done its work, `data-src` only repeats one of the image's own files.
  const isOwn =
    !named || named === image.src || parseSrcset(srcset ?? '').some(({ url }) => url === named);
  const ownSrcset = isLazy || isOwn ? srcset : undefined;
  // Beside a `srcset`, `src` may be the original. A `<source media>` may be another picture.
  const isOriginal = ownSrcset && !isLazy && !image.matches('source[media] ~ *');
  return {
    src: named ?? ((isOriginal && image.src) || shownFile(image)),
    srcset: data.srcset === image.dataset.srcset ? ownSrcset : data.srcset,
  };
}

/** A gallery's figure holds figures with captions of their own, which are not its caption. */
function captionOf(thumbnail: Element): Element | undefined {
  const figure = thumbnail.closest('figure');
  const captions = [...(figure?.querySelectorAll('figcaption') ?? [])];
  if (figure) return captions.find((caption) => caption.closest('figure') === figure);
  return thumbnail.closest(OLD_FIGURE)?.querySelector(`:scope > :is(${OLD_CAPTION})`) ?? undefined;
}
