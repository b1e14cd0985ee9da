import { borrowAttribute } from '../../dom/attributes.js';
import { onlyChildOf } from '../../dom/tree.js';
import type { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import { ACCESSORIES } from './accessories.js';

/** Not a canvas: a chart library sizes that itself. */
const MEDIA = 'img,video,iframe';

/** The path from an element down to a picture or a player, if it holds nothing but that. */
export function findLoneMedia(element: Element): Element[] | undefined {
  const MAX_DEPTH = 6;
  const path = [element];
  while (!path.at(-1)!.matches(MEDIA)) {
    const child = path.length < MAX_DEPTH && onlyChildOf(path.at(-1)!, `figcaption,${ACCESSORIES}`);
    if (!child || child.matches('[data-fullpage-fill=false]')) return;
    path.push(child);
  }
  return path.length > 1 && !wouldBeCut(path.at(-1)!) ? path : undefined;
}

/** An iframe that was made as tall as its content, and has no scrollbar, cannot be any shorter. */
function wouldBeCut(media: Element): boolean {
  if (!media.matches('iframe') || media.clientHeight <= innerHeight) return false;
  const page = (media as HTMLIFrameElement).contentDocument;
  const clips = (box?: Element): unknown =>
    box && /hidden|clip/.test(getComputedStyle(box).overflowY);
  return media.matches('[scrolling=no]') || [page?.documentElement, page?.body].some(clips);
}

/** Such an element is expanded for the sake of its media, which so gets all of the room. */
export function stretchLoneMedia(element: Element, undos: UndoMap<string | object>): void {
  const path = findLoneMedia(element);
  const roleOf = (node: Element): string =>
    node === element ? 'holder' : node.matches(MEDIA) ? 'media' : 'wrapper';
  undos.keep('lone media', path?.at(-1), () =>
    undoAll(...path!.map((node) => borrowAttribute(node, 'data-fullpage-lone', roleOf(node)))),
  );
}
