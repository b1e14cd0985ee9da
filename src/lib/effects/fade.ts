import { defineEffect } from '../core/motion/define-effect.js';
import { numberIn } from '../dom/validate.js';

export interface FadeOptions {
  /** The size that it starts at. @default 0.97 */
  scale?: number;
}

/** It appears where it will stand, and does not travel. */
export const fade = defineEffect<FadeOptions>(
  { scale: numberIn(0) },
  ({ element }, { scale = 0.97 }) => [
    element.animate(
      {
        opacity: [0, 1],
        transform: [`scale(${scale})`, 'none'],
        transformOrigin: ['50% 50%', '50% 50%'],
      },
      1,
    ),
  ],
);
