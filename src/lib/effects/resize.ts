import { boundsToStyles, defineEffect, pictureOf, scrim } from '../core/motion/effect-kit.js';
import { placePicture, px } from '../dom/measuring/geometry.js';
import { zoomOf } from '../dom/measuring/measure.js';
import { fade } from './fade.js';

/** An open element's corners go by the custom property, and the lightbox's picture's by their own. */
const rounded = (radii: number[]): Keyframe => ({
  borderRadius: radii.map(px).join(' '),
  '--fullpage-radius': px(Math.max(...radii)),
});

/** The box really grows, and its content reflows in every frame. For light content. */
export const resize = defineEffect<Record<string, never>>({}, (stage) => {
  const { element, from, to } = stage;
  if (!from) return fade({ scale: 1 })(stage);
  // A cropped picture keeps filling its box, which so has to end at the picture's own shape.
  const picture = from.fit === 'cover' ? pictureOf(element) : undefined;
  const opensOut = picture?.media === element && picture.fit === 'contain';
  const zoom = zoomOf(element);
  const fit = opensOut ? { '--fullpage-fit': 'cover' } : {};
  const start = { ...boundsToStyles(from, zoom), ...fit, ...rounded(from.radii) };
  const end = {
    ...boundsToStyles(opensOut ? placePicture(picture, to) : to, zoom),
    ...fit,
    ...rounded([0]),
  };
  return [
    element.animate([start, end], 1),
    ...scrim(stage, opensOut ? getComputedStyle(element).backgroundColor : undefined),
  ];
});
