import type { Undo } from './undo.js';

/**
 * Overrides styles with an animation that has already ended. Frameworks rewrite `style` whole,
 * and would wipe anything we put there.
 */
export function holdStyles(element: Element, styles: Keyframe): Undo {
  const animation = element.animate?.([styles, styles], { fill: 'forwards' });
  animation?.persist();
  // happy-dom ends it a task later, and reports one that is cancelled before then as an error.
  animation?.finish();
  return () => animation?.cancel();
}
