import { untrack } from 'svelte';
import { clamp } from '../../dom/measuring/geometry.js';
import { idOf, type ItemList } from './item-list.js';
import { urlOf, toViewerItem, type ViewerItem } from './items.js';
import type { LightboxData, LightboxOptions } from './types.js';

/** Where a gallery's list and index live: with whoever shows it. */
export interface GallerySource {
  readonly items: ItemList;
  readonly options: LightboxOptions;
  index: number;
}

export interface RenderedSlide {
  key: string;
  item: ViewerItem;
  index: number;
  /** -1 for the slide before the current one, 0 for that, 1 for the slide after. */
  offset: number;
}

const identityOf = (item: LightboxData | undefined): unknown =>
  item && (item.element ?? urlOf(item) ?? item);

/** Where `item` is in a list that may have changed. An id comes last, since it may only count. */
function follow(item: LightboxData, items: ItemList, index: number): number {
  for (const markOf of [identityOf, idOf]) {
    const mark = markOf(item);
    const isSame = (other: LightboxData | undefined): boolean => !!mark && markOf(other) === mark;
    const found = isSame(items.at(index)) ? index : items.findIndex(isSame);
    if (found >= 0) return found;
  }
  return index;
}

/** Which slide is showing, and which are its neighbours. Create it while a component initialises. */
export class Gallery {
  #source!: GallerySource;
  /** Counts steps and never wraps, so that a slide keeps its key as it moves, even round a loop. */
  #position = $state(0);
  /** What was showing when this was last computed. It stays when the list empties, for the fade. */
  #seen: { requested: number; item: LightboxData } | undefined;
  isPlaying = $state(false);

  count = $derived.by(() => this.#source.items.length);

  #current = $derived.by(() => {
    const { items, index: requested } = this.#source;
    const seen = this.#seen;
    if (!this.count) return { index: 0, item: seen?.item ?? {} };
    let index = clamp(Math.trunc(requested) || 0, 0, this.count - 1);
    // The list has changed under the same index: stay with the same picture.
    if (seen?.requested === requested) index = follow(seen.item, items, index);
    const item = items.at(index) ?? {};
    this.#seen = { requested, item };
    return { index, item };
  });

  index = $derived(this.#current.index);
  item: ViewerItem = $derived.by(() =>
    toViewerItem(this.#current.item, this.#source.options.embeds),
  );
  /** Stays the same when the list or the markup is only rendered again. */
  identity = $derived(this.item.src ?? (!!this.item.diagram || idOf(this.item.given)));

  rendered: RenderedSlide[] = $derived(
    [-1, 0, 1]
      .filter((offset) => !offset || this.has(offset))
      .map((offset) => {
        const index = offset ? (this.index + offset + this.count) % this.count : this.index;
        const item = offset ? this.at(index) : this.item;
        const key = `${this.#position + offset} ${item.src ?? (!!item.diagram || index)} ${item.type}`;
        return { key, item, index, offset };
      }),
  );

  constructor(source: GallerySource) {
    this.#source = source;
    $effect(() => {
      if (this.count && source.index !== this.index) untrack(() => (source.index = this.index));
    });
  }

  at(index: number): ViewerItem {
    return toViewerItem(this.#source.items.at(index) ?? {}, this.#source.options.embeds);
  }

  has(step: number): boolean {
    const next = this.index + step;
    return this.#source.options.loop ? this.count > 1 : next >= 0 && next < this.count;
  }

  step(step: number): void {
    this.#position += step;
    this.#source.index = (this.index + step + this.count) % this.count;
  }

  goTo = (index: number): void => {
    const next = clamp(index, 0, this.count - 1);
    if (Math.abs(next - this.index) === 1) this.#position += next - this.index;
    this.#source.index = next;
  };
}
