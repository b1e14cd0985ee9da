import { lookOf } from '../core/motion/card-look.js';
import { defineEffect } from '../core/motion/define-effect.js';
import { coverClosedBox } from '../core/motion/fade-through.js';
import { fadeBy, type SwapPlan, type SwapStage } from '../core/motion/layout-swap.js';
import { overlay } from '../core/motion/overlay.js';
import { fillsWindow } from '../core/motion/scrim.js';
import { addBox, placedAt } from '../core/motion/surfaces.js';
import type { Stage } from '../core/types.js';
import { px, type Point } from '../dom/measuring/geometry.js';
import { zoomOf } from '../dom/measuring/measure.js';
import { onlyChildOf } from '../dom/tree.js';
import { oneOf } from '../dom/validate.js';

const PLACES = [
  'left',
  'right',
  'top',
  'bottom',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
] as const;

export interface RevealOptions {
  /** The side or corner where the edge sets off. @default 'left' */
  from?: (typeof PLACES)[number];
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
    from: oneOf(...PLACES),
    layers: [
      'an array of CSS colours',
      (layers: string[]) =>
        layers.every((colour) => globalThis.CSS?.supports?.('color', colour) ?? true),
    ],
  },
  (stage, options) => [...wipeElement(stage, options), ...wipeLayers(stage, options)],
  (options) => ({ canSwap: () => true, planSwap: (stage) => wipeAfterBlank(stage, options) }),
);

/** While the element fades out where it stood, the edge uncovers a blank box in its colour. */
function wipeAfterBlank(stage: SwapStage, options: RevealOptions): SwapPlan {
  const { element, scene, to } = stage;
  const look = lookOf(element);
  const lifted = [...wipeElement(stage, options), fadeBy(element, [SWAP, 0], [2 * SWAP, 1])];
  const plan: SwapPlan = { at: SWAP, always: wipeLayers(stage, options), inPage: [], lifted };
  coverClosedBox(plan, stage, look, 1);
  plan.always.push(
    addBox(scene, { ...look.background, ...placedAt(to) }).animate(contentBand(options), 1),
  );
  return plan;
}

const headingOf = ({ from = 'left' }: RevealOptions): Point => ({
  x: +from.includes('left') - +from.includes('right'),
  y: +from.includes('top') - +from.includes('bottom'),
});

/** Every edge starts and ends with the others, and those in front are quicker in between. */
const edgeAt = (time: number, rank: number, { layers = [] }: RevealOptions): number =>
  time ** (1.45 ** (rank - layers.length / 2));

/** `edges` gives the two edges of a band, the one behind first, at each share of the time. */
const sweep = (options: RevealOptions, edges: (time: number) => [number, number]): Keyframe[] =>
  Array.from({ length: STEPS + 1 }, (_, step) => ({
    clipPath: band(headingOf(options), ...edges(step / STEPS)),
  }));

const contentBand = (options: RevealOptions): Keyframe[] =>
  sweep(options, (time) => [0, edgeAt(time, options.layers?.length ?? 0, options)]);

function wipeElement(stage: Stage, options: RevealOptions): Animation[] {
  const heading = headingOf(options);
  const wrapper = !options.layers?.length && !(heading.x && heading.y) && findWrapper(stage);
  return wrapper
    ? slideOver(stage, wrapper, heading)
    : [stage.element.animate(contentBand(options), 1)];
}

function wipeLayers(stage: Stage, options: RevealOptions): Animation[] {
  return (options.layers ?? []).map((colour, rank) => {
    const sheet = document.createElement('div');
    overlay(stage, sheet, stage.to);
    sheet.style.background = colour;
    // A hair's overlap, where two smoothed edges would let the page through.
    const behind = (time: number): number =>
      edgeAt(time, rank + 1, options) - 0.002 * Math.sin(Math.PI * time);
    return sheet.animate(
      sweep(options, (time) => [behind(time), edgeAt(time, rank, options)]),
      1,
    );
  });
}

/** The part of a box between two edges, each at a share of the way along `heading`. */
function band({ x, y }: Point, behind: number, ahead: number): string {
  const corner = (along: number, across: number): string =>
    `${50 + 100 * (x * (along - 0.5) - y * across)}% ${50 + 100 * (y * (along - 0.5) + x * across)}%`;
  return `polygon(${[corner(behind, -1), corner(ahead, -1), corner(ahead, 1), corner(behind, 1)]})`;
}

/** An only child, in an element of which nothing else would be seen to move. */
function findWrapper(stage: Stage): Element | undefined {
  const { element } = stage;
  const child = onlyChildOf(element);
  if (!(child instanceof HTMLElement) || !fillsWindow(stage)) return;
  const { display, translate } = getComputedStyle(child);
  const { backgroundImage, borderWidth } = getComputedStyle(element);
  const isPlain =
    backgroundImage === 'none' && borderWidth === '0px' && element.scrollHeight <= stage.to.height;
  return isPlain && translate === 'none' && !/^(inline|contents|none|)$/.test(display)
    ? child
    : undefined;
}

/** The box slides in and its content slides back by as much, which the compositor can do alone. */
function slideOver({ element, to }: Stage, wrapper: Element, heading: Point): Animation[] {
  const zoom = zoomOf(element);
  const slide = (node: Element, sign: number): Animation =>
    node.animate(
      {
        translate: [
          `${px((sign * heading.x * to.width) / zoom)} ${px((sign * heading.y * to.height) / zoom)}`,
          '0px 0px',
        ],
      },
      1,
    );
  return [
    slide(element, -1),
    slide(wrapper, 1),
    element.animate({ overflow: ['hidden', 'hidden'] }, 1),
  ];
}
