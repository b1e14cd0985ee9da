// The ways to override an element's styles that leave its `style` attribute alone.
import type { Undo } from './undo.js';

function hold(animation: Animation | undefined): Undo {
  animation?.persist();
  // happy-dom ends it a task later, and reports one that is cancelled before then as an error.
  animation?.finish();
  return () => animation?.cancel();
}

/**
 * Overrides styles with an animation that has already ended. Frameworks rewrite `style` whole,
 * and would wipe anything we put there.
 */
export const holdStyles = (element: Element, styles: Keyframe): Undo =>
  hold(element.animate?.([styles, styles], { fill: 'forwards' }));

/** Moves a box, on top of any `translate` of its own. */
export const holdShift = (box: Element, x: number, y: number): Undo =>
  holdStyles(box, { translate: `${x}px ${y}px`, composite: 'add' });

/** Gives a `holdStyles` that yields to all that is animated from now on: the later animation wins. */
export function reserveHold(element: Element): (styles: Keyframe) => Undo {
  const animation = element.animate?.([], { fill: 'forwards' });
  hold(animation)();
  return (styles) => {
    (animation?.effect as KeyframeEffect | undefined)?.setKeyframes([styles, styles]);
    return hold(animation);
  };
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
