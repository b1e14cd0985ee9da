import { lookOf } from '../core/motion/card-look.js';
import { defineEffect } from '../core/motion/define-effect.js';
import { coverClosedBox } from '../core/motion/fade-through.js';
import { fadeBy, type SwapPlan } from '../core/motion/layout-swap.js';
import { numberIn } from '../dom/validate.js';

export interface FadeOptions {
  /** The size that it starts at. @default 0.97 */
  scale?: number;
}

/** By this point of the progress the element has faded out where it stood. */
const SWAP = 0.2;

const grow = (element: Element, { scale = 0.97 }: FadeOptions): Animation =>
  element.animate(
    { transform: [`scale(${scale})`, 'none'], transformOrigin: ['50% 50%', '50% 50%'] },
    1,
  );

/** It appears where it will stand, and does not travel. */
export const fade = defineEffect<FadeOptions>(
  { scale: numberIn(0) },
  ({ element }, options) => [fadeBy(element, [0, 0], [1, 1]), grow(element, options)],
  (options) => ({
    canSwap: () => true,
    planSwap(stage) {
      const { element } = stage;
      const lifted = [fadeBy(element, [SWAP, 0], [0.5, 0.5], [1, 1]), grow(element, options)];
      const plan: SwapPlan = { at: SWAP, always: [], inPage: [], lifted };
      coverClosedBox(plan, stage, lookOf(element), 1);
      return plan;
    },
  }),
);
