// A request can log the visitor out or fill a cart, so a link counts as media only on evidence.
const MEDIA_TYPE = /^\s*(image|video|iframe)/i;
const MEDIA_PATH = /\.(a?png|avif|bmp|gif|heic|jfif|jpe?g|jxl|svg|webp|mp4|m4v|mov|webm|ogv)$/i;
/** These reach no server. */
const LOCAL_MEDIA = /^(blob:|data:(image|video))/;

export const linkOf = (thumbnail: Element): HTMLAnchorElement | null =>
  thumbnail.closest('a[href]') ?? thumbnail.querySelector('a[href]:has(img)');

/** Does what the click that we cancelled would have done, and sends the page no second click. */
export function followLink(thumbnail: Element): void {
  const link = linkOf(thumbnail);
  if (link) location.href = link.href;
}

/** The URLs that lazy loaders keep in attributes such as `data-src` and `data-lazy`. */
export const lazyUrlsOf = ({ dataset }: HTMLElement): string[] =>
  Object.entries(dataset).flatMap(([name, value]) =>
    /src|lazy|original/i.test(name) && /[./]/.test(value!) ? value! : [],
  );

/** Whether the page marks the link's target as a picture, a video or an iframe slide. */
export const linksToMedia = (link: HTMLAnchorElement): boolean =>
  MEDIA_TYPE.test(link.dataset.lightboxType!) ||
  (!link.matches('[download]') &&
    (MEDIA_TYPE.test(link.type) ||
      MEDIA_PATH.test(link.pathname) ||
      LOCAL_MEDIA.test(link.href) ||
      hasPathOfItsImage(link)));

/**
 * Whether only the query differs from its thumbnail's URL, as at an image service. The page's own
 * path does not count: `index.php?logout` is no picture because `index.php?thumbnail=3` is one.
 */
function hasPathOfItsImage(link: HTMLAnchorElement): boolean {
  const other = link.cloneNode() as HTMLAnchorElement;
  return (
    link.pathname !== location.pathname &&
    [...link.querySelectorAll<HTMLImageElement>('img,source')]
      .flatMap((image) => [image.src, image.srcset, ...lazyUrlsOf(image)])
      .flatMap((urls) => urls.split(/\s+(?:[\d.]+[wx],)?/))
      .some((url) => {
        other.href = url;
        return other.host === link.host && other.pathname === link.pathname;
      })
  );
}
