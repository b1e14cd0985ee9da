import type { ItemList } from '../gallery/items.js';
import type { LightboxData } from '../gallery/types.js';

/** A URL holds only text, so an id that is a number counts as its digits. */
const idOf = (item: LightboxData | undefined): string =>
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
export function nameOf(shown: ItemList, shownAt: number): string {
  const [items, index] = shown.amongAll?.(shownAt) ?? [shown, shownAt];
  const id = idOf(items.at(index));
  if (id && findId(items, id) === index) return id;
  let number = `${index + 1}`;
  while (findId(items, number) >= 0) number = `0${number}`;
  return number;
}
