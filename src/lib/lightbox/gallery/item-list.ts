import type { LightboxData } from './types.js';

/** A list of items that need not all exist at once. An array is one. */
export interface ItemList<Item = LightboxData> {
  length: number;
  at(index: number): Item | undefined;
  findIndex(test: (item: Item) => boolean): number;
  /** What a deep link calls an item, if that goes by a longer list than this one. */
  nameOf?(index: number): string;
}

/** A URL holds only text, so an id that is a number counts as its digits. */
export const idOf = (item: LightboxData | undefined): string =>
  /string|number/.test(typeof item?.id) ? `${item!.id}` : '';

const findId = (items: ItemList, id: string): number =>
  items.findIndex((item) => idOf(item) === id);

/** The index of the item that a deep link names, or -1. An exact id comes first, then a number. */
export function findNamed(items: ItemList, name: string): number {
  const index = findId(items, name);
  if (index >= 0) return index;
  if (/^\s*\d+\s*$/.test(name) && +name <= items.length) return +name - 1;
  const loose = name.trim().toLowerCase();
  return loose ? items.findIndex((item) => idOf(item).toLowerCase() === loose) : -1;
}

/** Its id, or else its number, with a leading zero where that is another's id. */
export function nameOf(items: ItemList, index: number): string {
  const id = idOf(items.at(index));
  if (id && findId(items, id) === index) return id;
  let number = `${index + 1}`;
  while (findId(items, number) >= 0) number = `0${number}`;
  return number;
}
