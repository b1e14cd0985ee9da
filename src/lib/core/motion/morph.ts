import type { Box, Framing } from '../../dom/measuring/geometry.js';
import { boxOf, isRightToLeft } from '../../dom/measuring/measure.js';
import { ofType, oneOf } from '../../dom/validate.js';
import { findLoneMedia } from '../layout/lone-media.js';
import type { Stage } from '../types.js';
import { defineEffect } from './define-effect.js';
import { fadeThrough } from './fade-through.js';
import { naturalSize, pictureOf } from './picture.js';
import { scrim } from './scrim.js';
import { alignPicture, unfold, type Content } from './unfold.js';

export interface MorphOptions {
  /**
   * `'scale'` grows the open layout with the box, and `'clip'` uncovers it at its real size.
   * @default 'auto': a picture scales, and anything else fades from its closed layout to its open one
   */
  content?: 'auto' | 'scale' | 'clip';
  /** With `false`, `'auto'` chooses between `'scale'` and `'clip'`. @default true */
  fadeThrough?: boolean;
}

/** Children beyond this many are not worth an animation each. */
const MOST_FADES = 12;

/** The box grows from its place. The content is laid out once, and never stretched. */
export const morph = defineEffect<MorphOptions>(
  { content: oneOf('auto', 'scale', 'clip'), fadeThrough: ofType('boolean') },
  unfoldOpenLayout,
  ({ content = 'auto', fadeThrough: fades = true }) => ({
    canSwap: (element) => fades && content === 'auto' && !isPicture(element),
    planSwap: fadeThrough,
  }),
);

/** Whether all that shows of the element is one picture, which looks the same at any size. */
function isPicture(element: HTMLElement): boolean {
  const media = findLoneMedia(element)?.at(-1);
  const fills =
    !!media && !!naturalSize(media) && boxOf(media).height > 0.9 * boxOf(element).height;
  return !!pictureOf(element) || (fills && !element.querySelector('figcaption'));
}

/** For an element that has its open layout all the way. */
function unfoldOpenLayout(stage: Stage, { content = 'auto' }: MorphOptions): Animation[] {
  const { element, from, to, origin } = stage;
  if (!from) return [element.animate({ opacity: [0, 1] }, 1)];
  const picture = pictureOf(element) ?? lonePictureOf(element);
  if (picture) return [unfold(element, from, to, alignPicture(picture, from, to)), ...scrim(stage)];

  const media = findMedia(stage);
  const scales = content === 'auto' ? !!media : content === 'scale';
  return [
    unfold(element, from, to, scales ? covering(from, to) : uncovered(from, to, element)),
    ...scrim(stage),
    // What it grows from is another thing, so the one fades into the other.
    ...(origin === element
      ? fadeAroundMedia(element, scales ? media : null)
      : [element.animate({ opacity: [0, 1, 1, 1] }, 1)]),
  ];
}

function lonePictureOf(element: HTMLElement): ReturnType<typeof pictureOf> {
  return isPicture(element) ? pictureOf(findLoneMedia(element)!.at(-1)!) : undefined;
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

const covering = (from: Framing, to: Box): Content =>
  alignPicture(to, { ...from, fit: 'cover', position: '50% 50%' }, to);

/** Text keeps its size, and its first line stays where it was. */
function uncovered(from: Framing, to: Box, element: Element): Content {
  return {
    x: isRightToLeft(element) ? from.x + from.width - to.width : from.x,
    y: from.y,
    scale: 1,
  };
}

/** The layout changes in one step at the small end. What jumps there is faint when it does. */
function fadeAroundMedia(element: Element, media: Element | null | undefined): Animation[] {
  if (media === element || element.childElementCount > MOST_FADES) return [];
  return [...element.children]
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
