import { isVisible } from '../../dom/measure.js';
import { isHidden } from '../../dom/tree.js';
import { extrasCode } from '../extras/loader.js';
import type { MarkupItem } from '../gallery/items.js';
import type { LightboxParameters } from '../gallery/types.js';
import { filesOf, imageOf, looksLikePlaceholder } from './image-files.js';
import { linkOf } from './links.js';
import { groupOf, isSlideLink } from './read-item.js';
import { findThumbnails, hasNoPageLink, isPicture, OPENER } from './thumbnails.js';

/** How a gallery was opened, which decides its slides for as long as it is open. */
export interface Opening {
  first: HTMLElement;
  /** That of `first`, which may leave the page. */
  group: ReturnType<typeof groupOf>;
  showsHidden?: boolean;
  /** The picture in an opener, which `first` grows from. */
  cover?: Partial<MarkupItem>;
}

/** False if its link is to be left to the browser. */
export const canOpen = (thumbnail: Element, { embeds }: LightboxParameters): boolean =>
  hasNoPageLink(thumbnail) || isSlideLink(linkOf(thumbnail)!, embeds);

/** A snapshot of a container: which of its thumbnails are slides. */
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
      (this.hasOpener && extrasCode.module?.findWithBareLinks(root, options)) ||
      findThumbnails(root, options.selector);
  }

  /** Whether some pictures may be hidden or repeated, and the rules for that have yet to load. */
  get needsChunk(): boolean {
    if (extrasCode.module) return false;
    const images = this.all.filter(imageOf);
    return (
      this.hasOpener ||
      this.all.some((thumbnail) => !isVisible(thumbnail) && !isHidden(thumbnail)) ||
      images.some((thumbnail) => looksLikePlaceholder(imageOf(thumbnail)!)) ||
      new Set(images.map((it) => linkOf(it)?.href ?? filesOf(it))).size < images.length
    );
  }

  /** With `showsHidden`, it need not be visible. A bare link beside an opener never need be. */
  isSlide(thumbnail: HTMLElement, showsHidden?: boolean): boolean {
    const isBare = this.hasOpener && linkOf(thumbnail) === thumbnail && !imageOf(thumbnail);
    return (
      (showsHidden || isBare || !isHidden(thumbnail)) &&
      (isPicture(thumbnail, this.#root) ||
        (!!showsHidden && !!extrasCode.module?.isHiddenPicture(thumbnail))) &&
      canOpen(thumbnail, this.#options)
    );
  }

  /** The ids that a deep link can name. */
  ids(): { id?: string }[] {
    return this.all.map((thumbnail) => ({ id: thumbnail.id || linkOf(thumbnail)?.id }));
  }

  /** What was clicked may be a placeholder, or a link whose first image the theme hides. */
  realPictureOf(thumbnail: HTMLElement): HTMLElement {
    const better = extrasCode.module?.betterThan(this.all, this.all.indexOf(thumbnail));
    return better?.find((it) => this.isSlide(it)) ?? thumbnail;
  }

  /** The thumbnail that has taken the place of one in an `earlier` snapshot, if that is gone. */
  successorOf(thumbnail: HTMLElement, earlier: Slides): HTMLElement | undefined {
    if (thumbnail.isConnected) return thumbnail;
    const files = filesOf(thumbnail);
    const [before, now] = [earlier, this].map(({ all }) =>
      all.filter((it) => filesOf(it) === files),
    );
    return now[before.indexOf(thumbnail)];
  }

  /** The slides to step between from `first`; without it, those of all groups. */
  list({ first, group, showsHidden }: Partial<Opening> = {}): HTMLElement[] {
    const { group: steps = true } = this.#options;
    const belongs = (it: HTMLElement): boolean => !first || (steps && groupOf(it) === group);
    const all = this.all.filter(
      (it) => it === first || (belongs(it) && this.isSlide(it, showsHidden)),
    );
    const rules = extrasCode.module;
    if (!rules) return all;
    return rules.withoutDuplicates(showsHidden ? all : rules.withoutFiltered(all, first), first);
  }
}
