import { Lazy } from '../../dom/lazy.js';
import { isVisible } from '../../dom/measuring/measure.js';
import { isHidden } from '../../dom/tree.js';
import type { LightboxParameters } from '../gallery/types.js';
import { givesWayTo, withoutDuplicates } from './duplicates.js';
import { groupOf } from './groups.js';
import { imageOf } from './image-files.js';
import { leadsToMedia, resemblesImage } from './links.js';
import { findThumbnails, isPicture, linkOf, OPENER } from './thumbnails.js';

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
    const options = this.#options;
    const link = linkOf(thumbnail);
    const isBare = this.hasOpener && link === thumbnail && !imageOf(thumbnail);
    return (
      (showsHidden || isBare || !isHidden(thumbnail)) &&
      (isPicture(thumbnail, this.#root, options) ||
        (!!showsHidden && !!openersCode.module?.isHiddenPicture(thumbnail))) &&
      (!link || (leadsToMedia(link, imageOf(thumbnail), options.embeds) ?? resemblesImage(link)))
    );
  }

  /** Pictures whose links do not say where they lead. Each is a slide if opening it shows a file. */
  untried(): HTMLElement[] {
    return this.all.filter((thumbnail) => {
      const link = linkOf(thumbnail);
      return (
        link &&
        isPicture(thumbnail, this.#root, this.#options) &&
        leadsToMedia(link, imageOf(thumbnail)) === undefined
      );
    });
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
    return real && !this.#options.literal ? all[index + real] : thumbnail;
  }

  /** The slides to step between from `first`; without it, those of all groups. */
  list({ first, group, showsHidden }: Partial<Opening> = {}): HTMLElement[] {
    const { literal, group: steps = true } = this.#options;
    const isFilteredOut = !showsHidden && !literal && filterCode.module?.findFilteredOut();
    const members = this.all.filter(
      (thumbnail) =>
        thumbnail === first ||
        ((!first || (steps && groupOf(thumbnail) === group)) &&
          this.isSlide(thumbnail, showsHidden) &&
          !(isFilteredOut && isFilteredOut(thumbnail))),
    );
    return literal ? members : withoutDuplicates(members, first);
  }
}
