import { mount, unmount } from 'svelte';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { isHidden, selfAndAncestors } from '../../dom/tree.js';
import { findNamed, type ItemList, type ViewerItem } from '../gallery/item-list.js';
import type { LightboxParameters } from '../gallery/types.js';
import { captionCode, diagramCode, preloadForOptions } from '../viewer/optional-code.svelte.js';
import { adoptViewerStyles } from '../viewer/viewer-styles.js';
import Viewer from '../viewer/Viewer.svelte';
import { givesWayTo, withoutDuplicates } from './duplicates.js';
import { imageOf } from './image-files.js';
import { leadsToMedia, resemblesImage, tryAsImage } from './links.js';
import { isClickThrough } from './overlays.js';
import { readItem, RICH_CAPTION } from './read-item.js';
import styles from './thumbnail.css?inline';
import { findThumbnails, isPicture, linkOf } from './thumbnails.js';

const groupOf = (thumbnail: Element): string | null | undefined =>
  thumbnail.closest('[data-lightbox-group]')?.getAttribute('data-lightbox-group');

function canOpen(thumbnail: HTMLElement): boolean {
  const link = linkOf(thumbnail);
  return !link || (leadsToMedia(link, imageOf(thumbnail)) ?? resemblesImage(link));
}

/** Reads a thumbnail's markup only when its slide is wanted. */
function toItemList(thumbnails: HTMLElement[], isLiteral?: boolean): ItemList {
  const items: ViewerItem[] = [];
  const at = (index: number): ViewerItem =>
    (items[index] ??= readItem(thumbnails[index], isLiteral));
  return {
    length: thumbnails.length,
    at,
    findIndex: (test) => thumbnails.findIndex((_, index) => test(at(index))),
  };
}

/** Shows the images of a piece of markup in a viewer that it mounts for the occasion. */
export class MarkupGallery {
  #root: Element;
  #readOptions: () => LightboxParameters;
  #viewer?: object;
  /** The thumbnail that was opened. */
  #first?: HTMLElement;
  #group?: string | null;
  /** A slide that the address names, and that may yet be added. */
  #pendingName?: string;
  #isDestroyed = false;
  #props = $state({ index: 0, open: false });
  #items = $state.raw<ItemList>([]);
  #options = $state.raw<LightboxParameters>({});

  /** It is made when the pointer or focus comes near, and does then what a click need not wait for. */
  constructor(root: Element, readOptions: () => LightboxParameters) {
    this.#root = root;
    this.#readOptions = readOptions;
    adoptStyles(root, styles);
    adoptViewerStyles(document);
    preloadForOptions(readOptions());
    if (root.querySelector(RICH_CAPTION)) captionCode.preload();
    if (this.#findAll().some((thumbnail) => thumbnail.matches('svg[data-lightbox-button]')))
      diagramCode.preload();
  }

  /** Opens at a thumbnail, or calls `follow` if its link leads to a web page. */
  async open(thumbnail: HTMLElement, follow?: () => void): Promise<void> {
    const link = linkOf(thumbnail);
    const image = imageOf(thumbnail);
    const isMedia = !link || (leadsToMedia(link, image) ?? (await tryAsImage(link, image)));
    // The viewer reports a failure, when it asks again.
    if (isMedia && thumbnail.matches('svg')) await diagramCode.load().catch(() => {});
    if (this.#isDestroyed) return;
    if (!isMedia) return follow?.();
    this.#close();
    this.#pendingName = undefined;
    const first = (this.#first = this.#realPictureOf(thumbnail));
    this.#group = groupOf(first);
    this.#props = { index: this.#collectSlides().indexOf(first), open: true };
    this.#mount();
  }

  /** Opens the picture under whatever was clicked, if that is only its caption or a hover layer. */
  openUnder(target: Element, click: MouseEvent): void {
    if (!click.detail || this.#props.open || this.#readOptions().literal) return;
    // The click that ends a selection of the caption's text.
    if (getSelection()?.type === 'Range' && getSelection()!.containsNode(target, true)) return;
    const thumbnail = this.#findAll().findLast(
      (thumbnail) => isClickThrough(target, click, thumbnail) && this.#isSlide(thumbnail),
    );
    if (!thumbnail) return;
    click.preventDefault();
    this.open(thumbnail);
  }

  openNamed(name: string): void {
    const thumbnails = this.#findAll();
    const thumbnail = thumbnails[findNamed(toItemList(thumbnails, true), name)];
    this.#pendingName = thumbnail ? undefined : name;
    if (!thumbnail) return;
    const index = this.#props.open ? this.#collectSlides().indexOf(thumbnail) : -1;
    if (index >= 0) this.#props.index = index;
    else if (!this.#props.open) this.open(thumbnail);
  }

  /** Follows a change of the markup or the options. */
  refresh(): void {
    if (this.#viewer) this.#collectSlides();
    else if (this.#pendingName) this.openNamed(this.#pendingName);
  }

  #findAll(): HTMLElement[] {
    return findThumbnails(this.#root, this.#readOptions().selector);
  }

  #isSlide(thumbnail: HTMLElement): boolean {
    return (
      !isHidden(thumbnail) &&
      isPicture(thumbnail, this.#root, this.#readOptions()) &&
      canOpen(thumbnail)
    );
  }

  /** What was clicked may be a stand-in, or a link whose first image the theme hides. */
  #realPictureOf(thumbnail: HTMLElement): HTMLElement {
    if (this.#readOptions().literal) return thumbnail;
    const all = this.#findAll();
    const index = all.indexOf(thumbnail);
    const real = [-2, -1, 1, 2].find(
      (step) =>
        givesWayTo(thumbnail, all[index + step], step < 0) && this.#isSlide(all[index + step]),
    );
    return real ? all[index + real] : thumbnail;
  }

  #collectSlides(): HTMLElement[] {
    this.#options = this.#readOptions();
    const { group = true, literal } = this.#options;
    const all = this.#findAll();
    const members = all.filter(
      (thumbnail) =>
        thumbnail === this.#first ||
        (group && groupOf(thumbnail) === this.#group && this.#isSlide(thumbnail)),
    );
    const slides = literal ? members : withoutDuplicates(members, this.#first);
    // Numbered among all, so that a deep link means one slide whatever the groups.
    const numberOf = (index: number): number => all.indexOf(slides[index]) + 1;
    this.#items = { ...toItemList(slides, literal), numberOf };
    return slides;
  }

  #mount(): void {
    const props = this.#props;
    const current = (): { items: ItemList; options: LightboxParameters } => ({
      items: this.#items,
      options: this.#options,
    });
    // Anywhere outside a modal dialog, the viewer would be inert.
    const dialog = selfAndAncestors(this.#root).find(
      (node) => node.matches('dialog,[aria-modal=true]') && node.getRootNode() === document,
    );
    this.#viewer = mount(Viewer, {
      target: dialog ?? document.body,
      props: {
        get items() {
          return current().items;
        },
        get options() {
          return current().options;
        },
        get index() {
          return props.index;
        },
        set index(index) {
          props.index = index;
        },
        get open() {
          return props.open;
        },
        set open(open) {
          props.open = open;
        },
        onclosed: () => this.#close(),
      },
    });
  }

  #close(): void {
    const viewer = this.#viewer;
    this.#viewer = undefined;
    if (viewer) unmount(viewer);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#close();
  }
}
