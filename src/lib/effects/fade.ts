import { lookOf } from '../core/motion/card-look.js';
import { defineEffect } from '../core/motion/define-effect.js';
import { coverClosedBox } from '../core/motion/fade-through.js';
import { animateEach, fadeBy } from '../core/motion/keyframes.js';
import { numberIn } from '../dom/validate.js';

export interface FadeOptions {
  /** The size that it starts at, from 0 to 100. @default 0.97 */
  scale?: number;
}

/** By this point of the progress the element has faded out where it stood. */
const SWAP = 0.2;

const grow = (element: Element, { scale = 0.97 }: FadeOptions): Animation[] =>
  animateEach(element, [
    { transform: `scale(${scale})`, transformOrigin: '50% 50%' },
    { transform: 'none', transformOrigin: '50% 50%' },
  ]);

/** It appears where it will stand, and does not travel. */
export const fade = defineEffect<FadeOptions>(
  { scale: numberIn(0, 100) },
  ({ element }, options) => [fadeBy(element, [0, 0], [1, 1]), ...grow(element, options)],
  (options) => ({
    plan(stage) {
      const { element } = stage;
      const blank = coverClosedBox(stage, lookOf(element), SWAP, 1);
      const lifted = (): Animation[] => [
        ...blank.lifted(),
        fadeBy(element, [SWAP, 0], [0.5, 0.5], [1, 1]),
        ...grow(element, options),
      ];
      return { ...blank, lifted };
    },
  }),
);
