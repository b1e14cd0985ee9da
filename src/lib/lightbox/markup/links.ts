// Whether a link leads to something to show, or to a web page. Often only the file can say.
import { leadsToFile, requestSettingsOf, safeUrl } from '../gallery/sources.js';
import { isHostedVideo } from '../gallery/video-links.js';

const PAGE = /(\/|\.(html?|pdf|zip|docx?))$/i;

/** How long an address of unknown kind may keep a click waiting, in milliseconds. */
const PROBE_TIMEOUT = 2000;

/** Addresses that were tried, and the patterns of those that turned out to be images. */
const isImageByAddress = new Map<string, boolean>();
const imagePatterns = new Set<string>();

/** A link with nowhere to go, such as `href="#"`, only makes its image focusable. */
export const isPlaceholderLink = (link: HTMLAnchorElement): boolean =>
  link.getAttribute('href')!.trim() === '#' || link.protocol === 'javascript:';

/** Whether the link's target is for the lightbox; `undefined` if its address does not say. */
export function leadsToMedia(
  link: HTMLAnchorElement,
  image: HTMLImageElement | null,
  playsEmbeds?: boolean,
): boolean | undefined {
  if (playsEmbeds && isHostedVideo(link.href)) return true;
  if (isPlaceholderLink(link) || link.matches('[data-lightbox-type]')) return true;
  if (!safeUrl(link.href) || link.hasAttribute('download')) return false;
  if (leadsToFile(link)) return true;
  if (image?.currentSrc.split('?')[0] === link.origin + link.pathname) return true;
  if (link.hash || PAGE.test(link.pathname + link.search)) return false;
  return isImageByAddress.get(link.href);
}

/** Whether a link that nobody has clicked looks like one that led to an image. */
export const resemblesImage = (link: HTMLAnchorElement): boolean =>
  imagePatterns.has(patternOf(link));

function patternOf({ origin, pathname, search }: HTMLAnchorElement): string {
  const [, ...folders] = pathname.split('/').slice(0, -1);
  return [origin, folders[0], folders.length, !!search].join();
}

const decodes = (image: HTMLImageElement): Promise<boolean> =>
  image.decode().then(
    () => true,
    () => false,
  );

/** Finds out by loading it as an image. Only for a link that was clicked: a request may have effects. */
export async function tryAsImage(
  link: HTMLAnchorElement,
  thumbnail: Element | null,
): Promise<boolean> {
  const { crossOrigin = null, referrerPolicy = '' } = requestSettingsOf(thumbnail);
  const image = Object.assign(new Image(), { crossOrigin, referrerPolicy, src: link.href });
  // The size is known as soon as the file's first bytes are in.
  const deadline = performance.now() + PROBE_TIMEOUT;
  while (!image.complete && !image.naturalWidth && performance.now() < deadline) {
    await new Promise(requestAnimationFrame);
  }
  const isImage = image.naturalWidth > 0 || (image.complete && (await decodes(image)));
  // By then the viewer shares the request, and must be able to drop it if it stalls.
  setTimeout(() => image.removeAttribute('src'), PROBE_TIMEOUT);
  if (isImage) imagePatterns.add(patternOf(link));
  if (isImage || image.complete) isImageByAddress.set(link.href, isImage);
  return isImage;
}
