import { boundsToStyles } from '../core/layout/bounds.js';
import { defineEffect } from '../core/motion/define-effect.js';
import { pictureOf, placePicture } from '../core/motion/unfold.js';
import { scrim } from '../core/motion/scrim.js';
import { px, type Box } from '../dom/geometry.js';
import { zoomOf } from '../dom/measure.js';
import { fade } from './fade.js';

/** The box really grows, and its content reflows in every frame. For light content. */
export const resize = defineEffect<Record<string, never>>({}, (stage) => {
  const { element, from, to } = stage;
  if (!from) return fade({ scale: 1 })(stage);
  // A cropped picture keeps filling its box, which so has to end at the picture's own shape.
  const picture = from.fit === 'cover' ? pictureOf(element) : undefined;
  const opensOut = picture?.media === element && picture.fit === 'contain';
  const keyframe = (box: Box, radii: number[]): Keyframe => ({
    ...boundsToStyles(box, zoomOf(element)),
    ...(opensOut && { '--fullpage-fit': 'cover' }),
    // An open element's corners go by the custom property, and the lightbox's picture's by their own.
    borderRadius: radii.map(px).join(' '),
    '--fullpage-radius': px(Math.max(...radii)),
  });
  const end = opensOut ? placePicture(picture, to) : to;
  const colour = getComputedStyle(element).backgroundColor;
  return [
    element.animate([keyframe(from, from.radii), keyframe(end, [0])], 1),
    ...scrim(stage, opensOut ? { '--fullpage-scrim': [colour, colour] } : {}),
  ];
});
