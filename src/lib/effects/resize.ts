import { boundsToStyles } from '../core/layer/bounds.js';
import { defineEffect } from '../core/motion/define-effect.js';
import { pictureOf } from '../core/motion/picture.js';
import { scrim } from '../core/motion/scrim.js';
import { placePicture, px } from '../dom/geometry.js';
import { fade } from './fade.js';

/** The box really grows, and its content reflows in every frame. For light content. */
export const resize = defineEffect<Record<string, never>>({}, (stage) => {
  const { element, from, to } = stage;
  if (!from) return fade({ scale: 1 })(stage);
  // A cropped picture keeps filling its box, which so has to end at the picture's own shape.
  const picture = from.fit === 'cover' ? pictureOf(element) : undefined;
  const opensOut = picture?.media === element && picture.fit === 'contain';
  const fit = opensOut ? { '--fullpage-fit': 'cover' } : {};
  const start = { ...boundsToStyles(from), ...fit, borderRadius: from.radii.map(px).join(' ') };
  const end = {
    ...boundsToStyles(opensOut ? placePicture(picture, to) : to),
    ...fit,
    borderRadius: 0,
  };
  return [
    element.animate([start, end], 1),
    ...scrim(stage, opensOut ? getComputedStyle(element).backgroundColor : undefined),
  ];
});
