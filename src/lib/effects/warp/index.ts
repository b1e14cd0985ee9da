import { defineEffect } from '../../core/motion/define-effect.js';
import { morphSwap, unfoldOpenLayout } from '../../core/motion/morph.js';
import { overlay } from '../../core/motion/overlay.js';
import { pictureOf, placePicture, type Media } from '../../core/motion/unfold.js';
import type { Stage } from '../../core/types.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { intersect, type Box } from '../../dom/geometry.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { settingsOf, WARP_RULES, type Settings, type WarpOptions } from './options.js';
import { planPlane, spotIn } from './plane.js';
import * as renderer from './renderer.js';
import { startAfterSetUp } from './start-after-set-up.js';
import { isUnreadable } from './unreadable-canvas.js';

/** A picture travels as a plane whose vertices start at different times. Where it cannot, it morphs. */
export const warp = defineEffect<WarpOptions>(
  WARP_RULES,
  (stage, options) => tryWarp(stage, settingsOf(options)) ?? unfoldOpenLayout(stage),
  () => morphSwap,
);

/** Until then, a browser may still have the shaders to compile. */
let hasDrawn = false;

const toList = ({ x, y, width, height }: Box): number[] => [x, y, width, height];

function tryWarp(stage: Stage, settings: Settings): Animation[] | undefined {
  const { element, from, to, pointer } = stage;
  const large = pictureOf(element);
  if (!from || !large) return;
  const { media } = large;
  const small = pictureOf(stage.origin) ?? large;
  const canvas = !isUnreadable(small.media) && !isUnreadable(media) && renderer.freeCanvas();
  if (!canvas) return;
  if (!renderer.load(0, small.media) || !renderer.load(1, media)) return void renderer.release();

  // At each end, where the whole picture lies, and the part of that which shows.
  const fromWhole = placePicture(large, from);
  const toWhole = placePicture(large, { ...to, fit: large.fit });
  const [fromShown, toShown] = [intersect(fromWhole, from), intersect(toWhole, to)];
  const axis = settings.transformation.type === 'flip' && (settings.transformation.axis ?? 'y');
  renderer.setScene(innerWidth, innerHeight, {
    fromShown: toList(fromShown),
    toShown: toList(toShown),
    fromWhole: toList(fromWhole),
    toWhole: toList(toWhole),
    smallWhole: toList(placePicture(small, from)),
    radii: from.radii,
    mirror: [+(axis === 'y'), +(axis === 'x'), 0, 0],
  });
  overlay(stage, canvas, { x: 0, y: 0, width: innerWidth, height: innerHeight });
  const clicked = spotIn(stage.progress() < 0.5 ? fromShown : toShown, pointer);
  const verticesAt = planPlane(settings, fromShown, toShown, clicked);

  // The element stays, without its picture, for its background to fade in.
  const animation = element.animate({ opacity: [0, +(media === element)] }, 1);
  const stop = undoAll(
    renderer.release,
    !hasDrawn && startAfterSetUp(animation),
    drawEachFrame(stage, media, verticesAt),
    listen(canvas, 'webglcontextlost', stage.replan),
    media === element && holdStyles(element, { '--fullpage-position': '-99999px 0' }),
  );
  hasDrawn = true;
  stage.signal.addEventListener('abort', stop);
  return [animation];
}

function drawEachFrame(stage: Stage, media: Media, verticesAt: (at: number) => Float32Array): Undo {
  let drawn: number | undefined;
  let frame = 0;
  function draw(): void {
    // The media changes when the lightbox's large file has come.
    frame = requestAnimationFrame(() =>
      pictureOf(stage.element)?.media === media ? draw() : stage.replan(),
    );
    if (drawn === stage.progress()) return;
    drawn = stage.progress();
    // A video plays on, and a canvas may be drawn to.
    if (media.localName !== 'img' && !isUnreadable(media)) renderer.load(1, media);
    renderer.draw(verticesAt(drawn));
  }
  draw();
  return () => cancelAnimationFrame(frame);
}
