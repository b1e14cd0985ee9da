import { boundsToStyles } from '../core/bounds.js';
import { placePicture, px } from '../core/geometry.js';
import { defineEffect } from './define.js';
import { fade } from './fade.js';
import { pictureOf } from './picture.js';
import { scrim } from './scrim.js';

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
