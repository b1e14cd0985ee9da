import { parseSrcset, safeUrl } from '../sources.js';
import type { LightboxItem } from '../types.js';
import { isPlaceholderLink } from './links.js';
import { linkOf } from './thumbnails.js';

export const imageOf = (thumbnail: Element): HTMLImageElement | null =>
  thumbnail.matches('img') ? (thumbnail as HTMLImageElement) : thumbnail.querySelector('img');

/** What the markup around a thumbnail says about its large picture. */
export function readItem(thumbnail: HTMLElement): LightboxItem {
  const image = imageOf(thumbnail);
  const link = linkOf(thumbnail);
  const data = { ...image?.dataset, ...link?.dataset, ...thumbnail.dataset };
  const linked = link && !isPlaceholderLink(link) && safeUrl(link.href);
  const named = linked || safeUrl(data.src);
  const figcaption = thumbnail.closest('figure')?.querySelector('figcaption');
  return {
    src: named ?? (image?.currentSrc || image?.src),
    // On an image in a link, `data-srcset` is a lazy loader's list of thumbnails.
    srcset:
      (linked ? link.dataset : data).srcset ?? (named || !image ? undefined : showingSrcset(image)),
    type: data.lightboxType as LightboxItem['type'],
    thumbnail: image?.currentSrc || image?.src,
    element: image ?? thumbnail,
    alt: image?.alt ?? thumbnail.textContent?.trim(),
    caption: data.caption ?? figcaption?.textContent?.trim(),
    width: Number(data.width) || undefined,
    height: Number(data.height) || undefined,
    id: thumbnail.id || link?.id || undefined,
  };
}

/** In a `<picture>`, each source may be another crop. The one that is showing is the one meant. */
function showingSrcset(image: HTMLImageElement): string | undefined {
  const sources = [...(image.closest('picture')?.querySelectorAll('source') ?? [])];
  const showing = sources.find(({ srcset, media }) =>
    image.currentSrc
      ? parseSrcset(srcset).some(({ url }) => url === image.currentSrc)
      : matchMedia(media || 'all').matches,
  );
  return (showing ?? image).srcset || undefined;
}
