import { defineEffect } from '../../core/motion/define-effect.js';
import { morph } from '../../core/motion/morph.js';
import { overlay } from '../../core/motion/overlay.js';
import { pictureOf } from '../../core/motion/picture.js';
import type { Stage } from '../../core/types.js';
import { placePicture, type Box } from '../../dom/geometry.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { listen, undoAll } from '../../dom/undo.js';
import { partsOf, WARP_RULES, type Parts, type WarpOptions } from './options.js';
import { endOf, planPlane, spotIn } from './plane.js';
import { Renderer } from './renderer.js';

/** A picture travels as a plane whose vertices set off at different times. Where it cannot, it morphs. */
export const warp = defineEffect<WarpOptions>(
  WARP_RULES,
  (stage, options) => tryWarp(stage, partsOf(options)) ?? morph()(stage),
);

const toList = ({ x, y, width, height }: Box): number[] => [x, y, width, height];

function tryWarp(stage: Stage, parts: Parts): Animation[] | undefined {
  const { element, from, to, origin, pointer, signal } = stage;
  const large = pictureOf(element);
  const renderer = from && large && Renderer.borrow();
  if (!renderer) return;
  const small = pictureOf(origin) ?? large;
  if (!renderer.load(0, small.media) || !renderer.load(1, large.media))
    return void renderer.release();

  const start = endOf(large, from);
  const end = endOf(large, { ...to, fit: large.fit });
  const clicked = pointer
    ? spotIn((stage.progress() < 0.5 ? start : end).shown, pointer)
    : { x: 0.5, y: 0.5 };
  const verticesAt = planPlane(parts, start.shown, end.shown, clicked);
  const { transformation } = parts;
  const axis = transformation.type === 'flip' && (transformation.axis ?? 'y');
  renderer.resize(innerWidth, innerHeight);
  renderer.set({
    fromShown: toList(start.shown),
    toShown: toList(end.shown),
    fromWhole: toList(start.whole),
    toWhole: toList(end.whole),
    smallWhole: toList(placePicture(small, from)),
    radii: from.radii,
    mirror: [+(axis === 'y'), +(axis === 'x'), 0, 0],
  });
  overlay(stage, renderer.canvas, { x: 0, y: 0, width: innerWidth, height: innerHeight });

  let drawn: number | undefined;
  let frame = 0;
  const follow = (): void => {
    // The lightbox's large file has come.
    if (pictureOf(element)?.media !== large.media) return stage.replan();
    draw();
  };
  const draw = (): void => {
    frame = requestAnimationFrame(follow);
    if (drawn === stage.progress()) return;
    drawn = stage.progress();
    // A video plays on, and a canvas may be drawn to.
    if (large.media.localName !== 'img') renderer.load(1, large.media);
    renderer.draw(verticesAt(drawn));
  };
  draw();

  // The element stays, without its picture, for its background to fade in.
  const isMedia = large.media === element;
  signal.addEventListener(
    'abort',
    undoAll(
      renderer.release,
      () => cancelAnimationFrame(frame),
      listen(renderer.canvas, 'webglcontextlost', stage.replan),
      isMedia && holdStyles(element, { '--fullpage-position': '-99999px 0' }),
    ),
  );
  return [element.animate({ opacity: [0, +isMedia] }, 1)];
}
