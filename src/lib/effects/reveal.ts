import { lookOf } from '../core/motion/card-look.js';
import { defineEffect, type SwapPlan, type SwapStage } from '../core/motion/define-effect.js';
import { coverClosedBox } from '../core/motion/fade-through.js';
import { fadeBy } from '../core/motion/keyframes.js';
import { overlay } from '../core/motion/overlay.js';
import { fillsWindow } from '../core/motion/scrim.js';
import { addBox, placedAt } from '../core/motion/surfaces.js';
import type { Stage } from '../core/types.js';
import { px, type Point, type Size } from '../dom/geometry.js';
import { zoomOf } from '../dom/measure.js';
import { onlyChildOf } from '../dom/tree.js';
import { oneOf } from '../dom/validate.js';
import { CORNERS, SIDES, type Corner, type Side } from './places.js';

export interface RevealOptions {
  /** The side or corner where the edge starts. @default 'left' */
  from?: Side | Corner;
  /** CSS colours that sweep ahead of the content, the first one leading. @default [] */
  layers?: readonly string[];
}

/** Keyframes to a curve. */
const STEPS = 16;
/** By this point of the progress the element has faded out where it stood. */
const SWAP = 0.15;

/** A wipe. The content stands still while the edge passes over it. */
export const reveal = defineEffect<RevealOptions>(
  {
    from: oneOf(...SIDES, ...CORNERS),
    layers: [
      'an array of CSS colours',
      (layers: string[]) =>
        layers.every((colour) => globalThis.CSS?.supports?.('color', colour) ?? true),
    ],
  },
  (stage, options) => [...wipeElement(stage, options), ...wipeLayers(stage, options)],
  (options) => ({ plan: (stage) => wipeAfterBlank(stage, options) }),
);

/** While the element fades out where it stood, the edge uncovers a blank box in its colour. */
function wipeAfterBlank(stage: SwapStage, options: RevealOptions): SwapPlan {
  const { element, scene, to } = stage;
  const look = lookOf(element);
  const cover = coverClosedBox(stage, look, SWAP, 1);
  const blank = addBox(addBox(scene, { ...placedAt(to), overflow: 'hidden' }), look.background);
  // As deep as the whole distance, so that its background is not squeezed.
  const edges: Edges = (time) => [contentEdgeAt(time, options) - 1, contentEdgeAt(time, options)];
  return {
    ...cover,
    always: [...wipeLayers(stage, options), sweepSheet(blank, to, options, edges)],
    lifted: () => [
      ...cover.lifted(),
      ...wipeElement(stage, options),
      fadeBy(element, [SWAP, 0], [2 * SWAP, 1]),
    ],
  };
}

const headingOf = ({ from = 'left' }: RevealOptions): Point => ({
  x: +from.includes('left') - +from.includes('right'),
  y: +from.includes('top') - +from.includes('bottom'),
});

/** Every edge starts and ends with the others, and those in front are quicker in between. */
const edgeAt = (time: number, rank: number, { layers = [] }: RevealOptions): number =>
  time ** (1.45 ** (rank - layers.length / 2));

const contentEdgeAt = (time: number, options: RevealOptions): number =>
  edgeAt(time, options.layers?.length ?? 0, options);

/** The two edges of a band, the one behind first, at a share of the time. */
type Edges = (time: number) => [number, number];

const TIMES = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);

/** Makes a plain sheet that fills a box of `size` into a band that crosses it, by transforms alone. */
function sweepSheet(sheet: Element, size: Size, options: RevealOptions, edges: Edges): Animation {
  const { x, y } = headingOf(options);
  const ratio = size.height / size.width;
  // Lays the sheet's width along the heading.
  const turn = `matrix(${[x, y * ratio, -y / ratio, x, 0, 0]})`;
  // Never quite flat, which WebKit would not animate on the compositor.
  const transform = TIMES.map(edges).map(
    ([behind, ahead]) =>
      `translate(50%,50%) ${turn} translate(${100 * (behind - 0.5)}%,-50%) scaleX(${ahead - behind || 1e-4})`,
  );
  return sheet.animate({ transform }, 1);
}

function wipeElement(stage: Stage, options: RevealOptions): Animation[] {
  const heading = headingOf(options);
  const wrapper = !options.layers?.length && !(heading.x && heading.y) && findWrapper(stage);
  if (wrapper) return slideOver(stage, wrapper, heading);
  const clipPath = TIMES.map((time) => clipBehind(heading, contentEdgeAt(time, options)));
  return [stage.element.animate({ clipPath }, 1)];
}

function wipeLayers(stage: Stage, options: RevealOptions): Animation[] {
  return (options.layers ?? []).map((colour, rank) => {
    const frame = document.createElement('div');
    overlay(stage, frame, stage.to);
    frame.style.overflow = 'hidden';
    const sheet = addBox(frame, {
      cssText: 'all:unset;position:absolute;inset:0;transform-origin:0 0',
      background: colour,
    });
    // A hair's overlap, where two smoothed edges would let the page through.
    const edges: Edges = (time) => [
      edgeAt(time, rank + 1, options) - 0.002 * Math.sin(Math.PI * time),
      edgeAt(time, rank, options),
    ];
    return sweepSheet(sheet, stage.to, options, edges);
  });
}

/** The part of a box behind an edge that is a share of the distance along `heading`. */
function clipBehind({ x, y }: Point, edge: number): string {
  const corner = (along: number, across: number): string =>
    `${50 + 100 * (x * (along - 0.5) - y * across)}% ${50 + 100 * (y * (along - 0.5) + x * across)}%`;
  return `polygon(${[corner(0, -1), corner(edge, -1), corner(edge, 1), corner(0, 1)]})`;
}

/** An only child, in an element of which nothing else would be seen to move. */
function findWrapper(stage: Stage): Element | undefined {
  const { element } = stage;
  const child = onlyChildOf(element);
  if (!(child instanceof HTMLElement) || !fillsWindow(stage)) return;
  const { display, translate } = getComputedStyle(child);
  const { backgroundImage, borderWidth } = getComputedStyle(element);
  const isPlain = backgroundImage === 'none' && borderWidth === '0px';
  const canMove = translate === 'none' && !/^(inline|contents|none|)$/.test(display);
  if (isPlain && canMove && element.scrollHeight <= stage.to.height) return child;
}

/** The box slides in and its content slides back by as much, which the compositor can do alone. */
function slideOver({ element, to }: Stage, wrapper: Element, heading: Point): Animation[] {
  const [x, y] = [heading.x * to.width, heading.y * to.height].map((way) => way / zoomOf(element));
  return [
    element.animate({ translate: [`${px(-x)} ${px(-y)}`, '0px 0px'] }, 1),
    wrapper.animate({ translate: [`${px(x)} ${px(y)}`, '0px 0px'] }, 1),
    element.animate({ overflow: ['hidden', 'hidden'] }, 1),
  ];
}
