import type { LightboxData } from './types.js';

/** A list of items that need not all exist at once. An array is one. */
export interface ItemList<Item = LightboxData> {
  length: number;
  at(index: number): Item | undefined;
  findIndex(test: (item: Item) => boolean): number;
  /** What a deep link calls an item that has no id. @default its index plus one */
  numberOf?(index: number): number;
}

/** An address holds only text, so an id that is a number counts as its digits. */
const idOf = (item: LightboxData | undefined): string =>
  /string|number/.test(typeof item?.id) ? `${item!.id}` : '';

export const nameOf = (items: ItemList, index: number): string =>
  idOf(items.at(index)) || `${items.numberOf?.(index) ?? index + 1}`;

/** The index of the item that a deep link names, or -1. */
export function findNamed(items: ItemList, name: string): number {
  const index = items.findIndex((item) => idOf(item) === name);
  if (index >= 0) return index;
  return /^[1-9]\d*$/.test(name) && +name <= items.length ? +name - 1 : -1;
}
