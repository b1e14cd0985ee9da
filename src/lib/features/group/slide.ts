import { animateEach } from '../../core/motion/keyframes.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { px } from '../../dom/measuring/geometry.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';

/** A moment of a step. */
export interface Pose {
  /** How many pixels the card stands to the right of its place. */
  x: number;
  /** The opacity of the veil, a plain sheet of the card's colour that lies over it. */
  veil: number;
}

export interface Slide {
  finished: Promise<unknown>;
  cancel: Undo;
}

/** An open element's background colour, which is always opaque. */
export const surfaceOf = (card: Element): string => getComputedStyle(card).backgroundColor;

/** Moves a card and its veil through `poses`, and holds the last until it is cancelled. */
export function slide(
  card: HTMLElement,
  veil: Element,
  poses: Pose[],
  timing: EffectTiming,
): Slide {
  // Beside a container's edge or a sidebar, the card must not slide out of its area.
  const isClipped = card.offsetWidth < document.documentElement.clientWidth;
  const animate = (element: Element, keyframe: (pose: Pose) => Keyframe): Animation[] =>
    animateEach(element, poses.map(keyframe), { ...timing, fill: 'both', id: 'fullpage' });
  const animations = [
    ...animate(card, ({ x }) => ({
      transform: `translateX(${px(x)})`,
      ...(isClipped && { clipPath: `inset(0 ${px(x)} 0 ${px(-x)})` }),
    })),
    ...animate(veil, (pose) => ({ opacity: pose.veil })),
  ];
  // The next card is drawn first, however long that takes, so that none of its animation is missed.
  for (const animation of animations) animation.pause();
  const stopWaiting = afterTask(() => {
    for (const animation of animations) if (!animation.currentTime) animation.play();
  });
  // Covers the page where the card leaves it bare, and no more: Firefox moves a box that is much
  // larger than the window on the main thread.
  const trail = poses.map(({ x }) => `${px(-x)} 0 0 1px ${surfaceOf(card)}`);
  return {
    finished: Promise.allSettled(animations.map(({ finished }) => finished)),
    cancel: undoAll(
      holdStyles(card, { '--fullpage-trail': `${trail}` }),
      borrowAttribute(card, 'data-fullpage-sliding'),
      () => animations.forEach((animation) => animation.cancel()),
      stopWaiting,
    ),
  };
}
