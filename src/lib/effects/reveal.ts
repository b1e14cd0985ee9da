import { defineEffect } from '../core/motion/define-effect.js';
import { overlay } from '../core/motion/overlay.js';
import { fillsWindow } from '../core/motion/scrim.js';
import type { Stage } from '../core/types.js';
import { px, type Point } from '../dom/geometry.js';
import { holdStyles } from '../dom/hold-styles.js';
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
  (stage, { from = 'left', layers = [] }) => {
    const heading = {
      x: +from.includes('left') - +from.includes('right'),
      y: +from.includes('top') - +from.includes('bottom'),
    };
    const wrapper = !layers.length && !(heading.x && heading.y) && findWrapper(stage);
    if (wrapper) return slideOver(stage, wrapper, heading);

    // Every edge starts and ends with the others, and those in front are quicker in between.
    const edge =
      (rank: number) =>
      (time: number): number =>
        time ** (1.45 ** (rank - layers.length / 2));
    const sweep = (behind: (time: number) => number, ahead: typeof behind): Keyframe[] =>
      Array.from({ length: STEPS + 1 }, (_, step) => ({
        clipPath: band(heading, behind(step / STEPS), ahead(step / STEPS)),
      }));

    return [
      stage.element.animate(
        sweep(() => 0, edge(layers.length)),
        1,
      ),
      ...layers.map((colour, rank) => {
        const sheet = document.createElement('div');
        overlay(stage, sheet, stage.to);
        sheet.style.background = colour;
        // A hair's overlap, where two smoothed edges would let the page through.
        return sheet.animate(
          sweep((time) => edge(rank + 1)(time) - 0.002 * Math.sin(Math.PI * time), edge(rank)),
          1,
        );
      }),
    ];
  },
);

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
    backgroundImage === 'none' &&
    borderWidth === '0px' &&
    element.scrollHeight <= element.clientHeight;
  return isPlain && translate === 'none' && !/^(inline|contents|none|)$/.test(display)
    ? child
    : undefined;
}

/** The box slides in and its content slides back by as much, which the compositor can do alone. */
function slideOver({ element, to, signal }: Stage, wrapper: Element, heading: Point): Animation[] {
  signal.addEventListener('abort', holdStyles(element, { overflow: 'hidden' }));
  const slide = (node: Element, sign: number): Animation =>
    node.animate(
      {
        translate: [
          `${px(sign * heading.x * to.width)} ${px(sign * heading.y * to.height)}`,
          '0px 0px',
        ],
      },
      1,
    );
  return [slide(element, -1), slide(wrapper, 1)];
}
