import type { LightboxItem } from './types.js';

/** An item, with what only markup can say of it. */
export interface ViewerItem extends LightboxItem {
  /** A caption that is more than text. */
  captionElement?: Element;
  /** An inline drawing, to show in place of a file. */
  diagram?: SVGSVGElement;
  /** Whether `element` is still waiting for its real picture. */
  showsStandIn?: boolean;
}

/** A list of items that need not all exist at once. An array is one. */
export interface ItemList<Item = ViewerItem> {
  length: number;
  at(index: number): Item | undefined;
  findIndex(test: (item: Item) => boolean): number;
  /** What a deep link calls an item that has no id. @default its index plus one */
  numberOf?(index: number): number;
}

export const nameOf = (items: ItemList, index: number): string =>
  items.at(index)?.id ?? `${items.numberOf?.(index) ?? index + 1}`;

/** The index of the item that a deep link names, or -1. */
export function findNamed(items: ItemList, name: string): number {
  const index = items.findIndex(({ id }) => id === name);
  if (index >= 0) return index;
  return /^[1-9]\d*$/.test(name) && +name <= items.length ? +name - 1 : -1;
}
