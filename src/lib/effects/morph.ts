import {
  covering,
  defineEffect,
  morphSwap,
  unfoldOpenLayout,
  type Content,
} from '../core/motion/effect-kit.js';
import type { Stage } from '../core/types.js';
import { isRightToLeft } from '../dom/measuring/measure.js';
import { childrenOf } from '../dom/tree.js';
import { oneOf } from '../dom/validate.js';

export interface MorphOptions {
  /**
   * `'scale'` grows the open layout with the box, and `'clip'` uncovers it at its real size.
   * @default 'auto': a picture scales, and anything else fades from its closed layout to its open one
   */
  content?: 'auto' | 'scale' | 'clip';
}

/** Children beyond this many are not worth an animation each. */
const MOST_FADES = 12;

/** The box grows from its place. The content is laid out once, and never stretched. */
export const morph = defineEffect<MorphOptions>(
  { content: oneOf('auto', 'scale', 'clip') },
  (stage, options) => unfoldOpenLayout(stage, () => placeContent(stage, options)),
  ({ content = 'auto' }) => content === 'auto' && morphSwap,
);

function placeContent(stage: Stage, { content = 'auto' }: MorphOptions): [Content, ...Animation[]] {
  const { element, origin, to } = stage;
  const from = stage.from!;
  const media = findMedia(stage);
  if (content === 'auto' ? media : content === 'scale')
    return [covering(from, to), ...(origin === element ? fadeAroundMedia(element, media) : [])];
  // Text keeps its size, and its first line stays where it was.
  const x = isRightToLeft(element) ? from.x + from.width - to.width : from.x;
  return [{ x, y: from.y, scale: 1 }];
}

/** The chart, map, picture or player that the element mostly consists of. */
function findMedia({ element, to }: Stage): Element | undefined {
  const MEDIA = 'img,video,canvas,svg,iframe';
  if (element.matches(MEDIA)) return element;
  return [...element.querySelectorAll(MEDIA)].slice(0, 20).find((media) => {
    const { width, height } = media.getBoundingClientRect();
    // A chart is still at its old size at this moment, so the bar is set low.
    return width * height > (to.width * to.height) / 25;
  });
}

/** The layout changes in one step at the small end. What jumps there is faint when it does. */
function fadeAroundMedia(element: Element, media: Element | undefined): Animation[] {
  if (media === element || element.childElementCount > MOST_FADES) return [];
  return childrenOf(element)
    .filter((child) => media && !child.contains(media))
    .map((child) =>
      child.animate(
        [
          { opacity: 0, offset: 0 },
          { opacity: 0, offset: 0.1 },
        ],
        1,
      ),
    );
}
