import { defineEffect } from '../core/motion/define-effect.js';
import { morphSwap, unfoldOpenLayout } from '../core/motion/morph.js';
import type { Stage } from '../core/types.js';
import { isRightToLeft } from '../dom/measure.js';
import { oneOf } from '../dom/validate.js';

export interface MorphOptions {
  /**
   * `'scale'` grows the open layout with the box, and `'clip'` uncovers it at its real size.
   * @default 'auto': a picture scales, and anything else fades from its closed layout to its open one
   */
  content?: 'auto' | 'scale' | 'clip';
}

/** The box grows from its place. The content is laid out once, and never stretched. */
export const morph = defineEffect<MorphOptions>(
  { content: oneOf('auto', 'scale', 'clip') },
  (stage, { content }) => (content === 'clip' ? uncover(stage) : unfoldOpenLayout(stage)),
  ({ content = 'auto' }) => content === 'auto' && morphSwap,
);

/** Text keeps its size, and its first line stays where it was. */
const uncover = (stage: Stage): Animation[] =>
  unfoldOpenLayout(stage, (from, to) => {
    const x = isRightToLeft(stage.element) ? from.x + from.width - to.width : from.x;
    return { x, y: from.y, scale: 1 };
  });
