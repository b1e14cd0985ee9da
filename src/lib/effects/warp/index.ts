import {
  defineEffect,
  morphSwap,
  overlay,
  pictureOf,
  unfoldOpenLayout,
  type Media,
  type Picture,
} from '../../core/motion/effect-kit.js';
import type { Stage } from '../../core/types.js';
import { placePicture, type Box, type Framing } from '../../dom/measuring/geometry.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isUnreadable } from './unreadable-canvas.js';
import { settingsOf, WARP_RULES, type Settings, type WarpOptions } from './options.js';
import { endOf, planPlane, spotIn } from './plane.js';
import { Renderer } from './renderer.js';
import { startAfterSetUp } from './start-after-set-up.js';

/** A picture travels as a plane whose vertices start at different times. Where it cannot, it morphs. */
export const warp = defineEffect<WarpOptions>(
  WARP_RULES,
  (stage, options) => tryWarp(stage, settingsOf(options)) ?? unfoldOpenLayout(stage),
  () => morphSwap,
);

const toList = ({ x, y, width, height }: Box): number[] => [x, y, width, height];

function tryWarp(stage: Stage, settings: Settings): Animation[] | undefined {
  const { element, from, origin, signal } = stage;
  const large = pictureOf(element);
  if (!from || !large) return;
  const small = pictureOf(origin) ?? large;
  const renderer = !isUnreadable(small.media) && !isUnreadable(large.media) && Renderer.acquire();
  if (!renderer) return;
  if (!renderer.load(0, small.media) || !renderer.load(1, large.media))
    return void renderer.release();

  const isFirstUse = !renderer.hasDrawn;
  const verticesAt = setScene(renderer, { ...stage, from }, settings, small, large);
  overlay(stage, renderer.canvas, { x: 0, y: 0, width: innerWidth, height: innerHeight });

  // The element stays, without its picture, for its background to fade in.
  const isMedia = large.media === element;
  const animation = element.animate({ opacity: [0, +isMedia] }, 1);
  signal.addEventListener(
    'abort',
    undoAll(
      renderer.release,
      isFirstUse && startAfterSetUp(animation),
      drawEachFrame(renderer, stage, large.media, verticesAt),
      listen(renderer.canvas, 'webglcontextlost', stage.replan),
      isMedia && holdStyles(element, { '--fullpage-position': '-99999px 0' }),
    ),
  );
  return [animation];
}

type Vertices = ReturnType<typeof planPlane>;

/** Tells the renderer of both ends, and gives the plane's vertices for each moment between. */
function setScene(
  renderer: Renderer,
  { from, to, pointer, progress }: Stage & { from: Framing },
  settings: Settings,
  small: Picture,
  large: Picture,
): Vertices {
  const start = endOf(large, from);
  const end = endOf(large, { ...to, fit: large.fit });
  const clicked = pointer
    ? spotIn((progress() < 0.5 ? start : end).shown, pointer)
    : { x: 0.5, y: 0.5 };
  const { transformation } = settings;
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
  return planPlane(settings, start.shown, end.shown, clicked);
}

function drawEachFrame(renderer: Renderer, stage: Stage, media: Media, verticesAt: Vertices): Undo {
  let drawn: number | undefined;
  let frame = 0;
  function onframe(): void {
    // The lightbox's large file has come.
    if (pictureOf(stage.element)?.media !== media) stage.replan();
    else draw();
  }
  function draw(): void {
    frame = requestAnimationFrame(onframe);
    if (drawn === stage.progress()) return;
    drawn = stage.progress();
    // A video plays on, and a canvas may be drawn to.
    if (media.localName !== 'img' && !isUnreadable(media)) renderer.load(1, media);
    renderer.draw(verticesAt(drawn));
  }
  draw();
  return () => cancelAnimationFrame(frame);
}
