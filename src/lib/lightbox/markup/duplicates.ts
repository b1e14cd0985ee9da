// One picture often comes as several images: over its placeholder, or cloned by a looped carousel.
import { boxOf } from '../../dom/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { holds } from '../gestures/zoom.js';
import { awaitedFile, filesOf, imageOf, looksLikePlaceholder } from './image-files.js';
import { linkOf } from './links.js';
import { isMarked } from './thumbnails.js';

const CLONE = '[class*=clone i],[class*=duplicate i]';
const HIDDEN_FROM_READERS = '[aria-hidden=true],[inert]';

/** Keeps one thumbnail for each picture. `chosen` takes the place of whatever it is a clone of. */
export function withoutDuplicates(thumbnails: HTMLElement[], chosen?: HTMLElement): HTMLElement[] {
  const pictures = thumbnails.filter(
    (it, index) => it === chosen || !betterThan(thumbnails, index)[0],
  );
  const byFile = new Map<unknown, HTMLElement[]>();
  for (const picture of pictures) {
    const key = keyOf(picture);
    if (!byFile.get(key)?.push(picture)) byFile.set(key, [picture]);
  }
  const repeated = [...byFile.values()].filter((copies) => copies.length > 1);
  const originals = new Map(repeated.flatMap((copies) => findClones(copies, pictures)));
  const replaced = chosen && originals.get(chosen);
  return pictures
    .filter((picture) => !originals.has(picture))
    .map((picture) => (picture === replaced ? chosen! : picture));
}

/** Those near a thumbnail that show its picture better. */
export const betterThan = (all: HTMLElement[], index: number): HTMLElement[] =>
  [-2, -1, 1, 2].flatMap((step) =>
    yieldsTo(all[index], all[index + step], step < 0) ? all[index + step] : [],
  );

/** Whether `other` is the real picture of a placeholder, or the better of two images in one link. */
function yieldsTo(thumbnail: Element, other: Element | undefined, isEarlier: boolean): boolean {
  if (!thumbnail || !other || isMarked(thumbnail)) return false;
  const link = linkOf(thumbnail);
  const sharesLink = !!link && link === linkOf(other);
  if (!sharesLink && (link || !isPlaceholder(thumbnail))) return false;
  if (isPlaceholder(thumbnail) !== isPlaceholder(other))
    return isPlaceholder(thumbnail) && (sharesLink || holds(boxOf(other), boxOf(thumbnail)));
  const wider = boxOf(other).width - boxOf(thumbnail).width;
  return sharesLink && (wider > 0 || (wider === 0 && isEarlier));
}

const isPlaceholder = (image: Element): boolean =>
  image instanceof HTMLImageElement && looksLikePlaceholder(image) && !awaitedFile(image);

const keyOf = (thumbnail: Element): unknown =>
  imageOf(thumbnail) && !isMarked(thumbnail) ? filesOf(thumbnail) : thumbnail;

/** Gives each copy that is a clone, with its original. An article may well show a picture twice. */
function findClones(copies: HTMLElement[], pictures: HTMLElement[]): [HTMLElement, HTMLElement][] {
  for (const mark of [CLONE, HIDDEN_FROM_READERS]) {
    const clones = copies.filter(
      (copy) => copy.closest(mark)?.contains(copies.find((other) => other !== copy)!) === false,
    );
    const original = copies.find((copy) => !clones.includes(copy));
    if (original && clones.length) return clones.map((clone) => [clone, original]);
  }
  const carousel = carouselAround(copies);
  if (!carousel) return [];
  // Unmarked clones stand at both ends in equal numbers, or repeat the whole row after it.
  const row = pictures.filter((picture) => carousel.contains(picture));
  const count = new Set(row.map(keyOf)).size;
  const start = Math.floor((row.length - count) / 2) * Math.sign(row.length % count);
  const original = copies.find((copy) => row.indexOf(copy) >= start)!;
  return copies.filter((copy) => copy !== original).map((clone) => [clone, original]);
}

/** The box that crops the one row in which all of these stand. */
function carouselAround(copies: HTMLElement[]): Element | undefined {
  const { y } = boxOf(copies[0]);
  if (copies.some((copy) => Math.abs(boxOf(copy).y - y) > 1)) return;
  return selfAndAncestors(copies[0])
    .filter((ancestor) => copies.every((copy) => ancestor.contains(copy)))
    .slice(0, 3)
    .find(
      (box) => box.scrollWidth > box.clientWidth && getComputedStyle(box).overflowX !== 'visible',
    );
}
