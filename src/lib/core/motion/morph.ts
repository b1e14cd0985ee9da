// The default effect. `effects/morph.ts` adds its options, for those who import that.
import type { Box, Framing } from '../../dom/geometry.js';
import { boxOf, zoomOf } from '../../dom/measure.js';
import { findLoneMedia } from '../layout/lone-media.js';
import type { Stage } from '../types.js';
import { fadeThrough } from './fade-through.js';
import { animateEach, fadeBy } from './keyframes.js';
import type { Swap, SwappingEffect } from './define-effect.js';
import { alignPicture, pictureOf, unfoldKeyframes, type Content, type Picture } from './unfold.js';
import { scrim } from './scrim.js';

export const morphSwap: Swap = { plan: fadeThrough, suits: (element) => !findPicture(element) };

/** A picture scales, and anything else fades from its closed layout to its open one. */
export const morph: SwappingEffect = /* @__PURE__ */ Object.assign(
  (stage: Stage) => unfoldOpenLayout(stage),
  { swap: morphSwap },
);

/** The picture that is all that shows of the element, and so looks the same at any size. */
function findPicture(element: HTMLElement): Picture | undefined {
  const media = findLoneMedia(element)?.at(-1);
  const fills =
    media &&
    boxOf(media).height > 0.9 * boxOf(element).height &&
    !element.querySelector('figcaption');
  return pictureOf(element) ?? (fills ? pictureOf(media) : undefined);
}

/**
 * For an element that has its open layout throughout. Unless it is a picture, `placeContent` says
 * where its content starts.
 */
export function unfoldOpenLayout(stage: Stage, placeContent = covering): Animation[] {
  const { element, from, to, origin } = stage;
  if (!from) return [fadeBy(element, [0, 0], [1, 1])];
  const picture = findPicture(element);
  const content = picture ? alignPicture(picture, from, to) : placeContent(from, to);
  // What it grows from is another thing, so the one fades into the other.
  const fades = picture || origin === element ? [] : [fadeBy(element, [0, 0], [1 / 3, 1])];
  const growth = animateEach(element, unfoldKeyframes(from, to, content, zoomOf(element)));
  return [...growth, ...scrim(stage), ...fades];
}

const covering = (from: Framing, to: Box): Content =>
  alignPicture(to, { ...from, fit: 'cover', position: '50% 50%' }, to);
