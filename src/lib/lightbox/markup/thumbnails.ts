// The little that has to be known about a page's images before the viewer has loaded.

const IGNORED = '[data-lightbox-ignore],[data-lightbox-viewer],button,label';

/** The elements in or of `root` that may open. */
export const findThumbnails = (root: Element, selector = 'img'): HTMLElement[] =>
  ([root, ...root.querySelectorAll(selector)] as HTMLElement[]).filter(
    (element) => element.matches(selector) && !element.closest(IGNORED),
  );

export const linkOf = (thumbnail: Element): HTMLAnchorElement | null =>
  thumbnail.closest('a[href]') ?? thumbnail.querySelector('a[href]:has(img)');
