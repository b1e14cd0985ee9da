import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { onlyChildOf } from '../../dom/own-content.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import styles from './lone-media.css?inline';

/** Not a canvas: a chart library sizes that itself. */
const MEDIA = 'img,video,iframe';

/** What may stand beside the media without making it one thing among several. */
const ACCESSORIES =
  'figcaption,source,script,style,template,[data-fullpage-toggle],[data-fullpage-controls],[data-fullpage-opener]';

/** The way from an element down to a picture or a player, if it holds nothing but that. */
export function findLoneMedia(element: Element): Element[] | undefined {
  const line = [element];
  while (!line.at(-1)!.matches(MEDIA)) {
    const child = line.length < 4 && onlyChildOf(line.at(-1)!, ACCESSORIES);
    if (!child || child.matches('[data-fullpage-fill=false]')) return;
    line.push(child);
  }
  return line.length > 1 && !wouldBeCut(line.at(-1)!) ? line : undefined;
}

/** A frame that was made as tall as its content, and has no scrollbar, cannot be any shorter. */
function wouldBeCut(media: Element): boolean {
  if (!media.matches('iframe') || media.clientHeight <= innerHeight) return false;
  const page = (media as HTMLIFrameElement).contentDocument;
  const clips = (box?: Element): unknown =>
    box && /hidden|clip/.test(getComputedStyle(box).overflowY);
  return media.matches('[scrolling=no]') || [page?.documentElement, page?.body].some(clips);
}

/** Such an element is expanded for the sake of its media, which so gets all of the room. */
export function stretchLoneMedia(element: Element): Undo | undefined {
  const line = findLoneMedia(element);
  if (!line) return;
  adoptStyles(element, styles);
  const roleOf = (node: Element): string =>
    node === element ? 'holder' : node.matches(MEDIA) ? 'media' : 'wrapper';
  return undoAll(...line.map((node) => borrowAttribute(node, 'data-fullpage-lone', roleOf(node))));
}
