import { mount, unmount } from 'svelte';
import { isHidden, selfAndAncestors } from '../../dom/tree.js';
import { findNamed, type ItemList } from '../item-list.js';
import type { LightboxItem, LightboxParameters } from '../types.js';
import { leadsToMedia, resemblesImage, tryAsImage } from './links.js';
import { imageOf, readItem } from './read-item.js';
import { findThumbnails, linkOf } from './thumbnails.js';
import Viewer from '../viewer/Viewer.svelte';

const groupOf = (thumbnail: Element): string | null | undefined =>
  thumbnail.closest('[data-lightbox-group]')?.getAttribute('data-lightbox-group');

function canOpen(thumbnail: HTMLElement): boolean {
  const link = linkOf(thumbnail);
  return !link || (leadsToMedia(link, imageOf(thumbnail)) ?? resemblesImage(link));
}

/** Reads a thumbnail's markup only when its slide is wanted. */
function toItemList(thumbnails: HTMLElement[]): ItemList {
  const items: LightboxItem[] = [];
  const at = (index: number): LightboxItem => (items[index] ??= readItem(thumbnails[index]));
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
  #first?: HTMLElement;
  #group?: string | null;
  /** A slide that the address names, and that may yet be added. */
  #pendingName?: string;
  #isDestroyed = false;
  #props = $state({ index: 0, open: false });
  #items = $state.raw<ItemList>([]);
  #options = $state.raw<LightboxParameters>({});

  constructor(root: Element, readOptions: () => LightboxParameters) {
    this.#root = root;
    this.#readOptions = readOptions;
  }

  /** Opens at a thumbnail, or calls `follow` if its link leads to a web page. */
  async open(thumbnail: HTMLElement, follow?: () => void): Promise<void> {
    const link = linkOf(thumbnail);
    const isMedia = !link || (leadsToMedia(link, imageOf(thumbnail)) ?? (await tryAsImage(link)));
    if (this.#isDestroyed) return;
    if (!isMedia) return follow?.();
    this.#close();
    this.#pendingName = undefined;
    this.#first = thumbnail;
    this.#group = groupOf(thumbnail);
    this.#props = { index: this.#collectSlides().indexOf(thumbnail), open: true };
    this.#mount();
  }

  openNamed(name: string): void {
    const thumbnails = findThumbnails(this.#root, this.#readOptions().selector);
    const thumbnail = thumbnails[findNamed(toItemList(thumbnails), name)];
    this.#pendingName = thumbnail ? undefined : name;
    if (thumbnail && !this.#props.open) this.open(thumbnail);
  }

  /** Follows a change of the markup or the options. */
  refresh(): void {
    if (this.#viewer) this.#collectSlides();
    else if (this.#pendingName) this.openNamed(this.#pendingName);
  }

  #collectSlides(): HTMLElement[] {
    const { selector, group = true } = (this.#options = this.#readOptions());
    const all = findThumbnails(this.#root, selector);
    const members = all.filter(
      (thumbnail) =>
        thumbnail === this.#first ||
        (group && groupOf(thumbnail) === this.#group && !isHidden(thumbnail) && canOpen(thumbnail)),
    );
    // Numbered among all, so that a deep link means one slide whatever the groups.
    this.#items = { ...toItemList(members), numberOf: (index) => all.indexOf(members[index]) + 1 };
    return members;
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
