import { untrack, type Snippet } from 'svelte';
import { clamp } from '../../dom/geometry.js';
import { urlOf, toViewerItem, type ItemList, type ViewerItem } from './items.js';
import type { LightboxData, LightboxItem, LightboxOptions, LightboxSlide } from './types.js';

export interface LightboxSnippets<Item = LightboxItem> {
  /** Replaces the caption. */
  caption?: Snippet<[LightboxSlide<Item>]>;
  /** Adds to the toolbar. */
  toolbar?: Snippet<[LightboxSlide<Item>]>;
  /** Renders the items whose `type` is `'custom'`. */
  slide?: Snippet<[LightboxSlide<Item>]>;
}

/** What a viewer shows. It writes `index` and `open` back. */
export interface ViewerSource {
  readonly items: ItemList;
  readonly options: LightboxOptions & LightboxSnippets;
  index: number;
  open: boolean;
  origin?(index: number): Element | null | undefined;
  onclosed(): void;
}

export type RenderedSlide = { key: string; item: ViewerItem; index: number; offset: number };

const idOf = (item?: LightboxData): string => String(item?.id ?? '');
const identityOf = (item?: LightboxData): unknown => item && (item.element ?? urlOf(item) ?? item);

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
  #source!: ViewerSource;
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
  item = $derived.by(() => toViewerItem(this.#current.item, this.#source.options));
  /** Stays the same when the list or the markup is only rendered again. */
  identity = $derived(this.item.src ?? (!!this.item.diagram || idOf(this.item.given)));

  constructor(source: ViewerSource) {
    this.#source = source;
    $effect(() => {
      if (this.count && source.index !== this.index) untrack(() => (source.index = this.index));
    });
  }

  at(index: number): ViewerItem {
    return toViewerItem(this.#source.items.at(index) ?? {}, this.#source.options);
  }

  /** `offset` is -1 for the slide before the current one, 0 for that, and 1 for the slide after. */
  slideAt(offset: number): RenderedSlide {
    const index = offset ? (this.index + offset + this.count) % this.count : this.index;
    const item = offset ? this.at(index) : this.item;
    const key = `${this.#position + offset} ${item.src ?? (!!item.diagram || index)} ${item.type}`;
    return { key, item, index, offset };
  }

  has(step: number): boolean {
    const next = this.index + step;
    return this.#source.options.loop ? this.count > 1 : next >= 0 && next < this.count;
  }

  step(step: number): void {
    this.#position += step;
    this.#source.index = (this.index + step + this.count) % this.count;
  }

  goTo(index: number): void {
    const next = clamp(index, 0, this.count - 1);
    if (Math.abs(next - this.index) === 1) this.#position += next - this.index;
    this.#source.index = next;
  }
}
