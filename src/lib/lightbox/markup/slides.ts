import { Lazy } from '../../dom/lazy.js';
import { isVisible } from '../../dom/measuring/measure.js';
import { isHidden } from '../../dom/tree.js';
import type { LightboxParameters } from '../gallery/types.js';
import { givesWayTo, withoutDuplicates } from './duplicates.js';
import { groupOf } from './groups.js';
import { imageOf } from './image-files.js';
import { linkOf } from './links.js';
import { canOpen, findThumbnails, isPicture, MARKED, OPENER } from './thumbnails.js';

export const openersCode = new Lazy(() => import('./openers.js'));
const filterCode = new Lazy(() => import('./filtered-out.js'));

/** How a gallery was opened, which decides its slides for as long as it is open. */
export interface Opening {
  first: HTMLElement;
  /** That of `first`, which may leave the page. */
  group: ReturnType<typeof groupOf>;
  showsHidden?: boolean;
}

/** One look at a container: which of its thumbnails are slides. */
export class Slides {
  #root: Element;
  #options: LightboxParameters;
  hasOpener: boolean;
  /** Decoration and duplicates included. A deep link's number counts these. */
  all: HTMLElement[];

  constructor(root: Element, options: LightboxParameters) {
    this.#root = root;
    this.#options = options;
    this.hasOpener = root.matches(OPENER) || !!root.querySelector(OPENER);
    this.all =
      (this.hasOpener && openersCode.module?.findWithBareLinks(root, options)) ||
      findThumbnails(root, options.selector);
  }

  /** The code that this markup needs to be read rightly, and that has not come yet. */
  missingCode(): Pick<Lazy<unknown>, 'load' | 'preload'>[] {
    const isFaded = (thumbnail: Element): boolean => !isVisible(thumbnail) && !isHidden(thumbnail);
    return [
      !openersCode.module && this.hasOpener && openersCode,
      !filterCode.module && this.all.some(isFaded) && filterCode,
    ].filter((code) => !!code);
  }

  /** With `showsHidden`, it need not be in sight. A bare link beside an opener never need be. */
  isSlide(thumbnail: HTMLElement, showsHidden?: boolean): boolean {
    const isBare = this.hasOpener && linkOf(thumbnail) === thumbnail && !imageOf(thumbnail);
    return (
      (showsHidden || isBare || !isHidden(thumbnail)) &&
      (isPicture(thumbnail, this.#root) ||
        (!!showsHidden && !!openersCode.module?.isHiddenPicture(thumbnail))) &&
      canOpen(thumbnail, this.#options)
    );
  }

  /** What a deep link goes by. */
  ids(): { id?: string }[] {
    return this.all.map((thumbnail) => ({ id: thumbnail.id || linkOf(thumbnail)?.id }));
  }

  /** What was clicked may be a stand-in, or a link whose first image the theme hides. */
  realPictureOf(thumbnail: HTMLElement): HTMLElement {
    const { all } = this;
    const index = all.indexOf(thumbnail);
    const real = [-2, -1, 1, 2].find(
      (step) =>
        givesWayTo(thumbnail, all[index + step], step < 0) && this.isSlide(all[index + step]),
    );
    return real ? all[index + real] : thumbnail;
  }

  /** The slides to step between from `first`; without it, those of all groups. */
  list({ first, group, showsHidden }: Partial<Opening> = {}): HTMLElement[] {
    const { group: steps = true } = this.#options;
    const isFilteredOut = !showsHidden && filterCode.module?.findFilteredOut();
    const members = this.all.filter(
      (thumbnail) =>
        thumbnail === first ||
        ((!first || (steps && groupOf(thumbnail) === group)) &&
          this.isSlide(thumbnail, showsHidden) &&
          !(isFilteredOut && !thumbnail.matches(MARKED) && isFilteredOut(thumbnail))),
    );
    return withoutDuplicates(members, first);
  }
}
