import type { Stage } from '../core/types.js';

/** Dims the page under an element in flight, which gives its edge something to show against. */
export function scrim({ element, to }: Stage): Animation[] {
  if (!element.popover) return [];
  // Beside a container or a companion the scrim would stay in view, and go out like a light.
  if (to.x > 0 || to.y > 0 || to.width < document.documentElement.clientWidth) return [];
  try {
    return [element.animate({ opacity: [0, 1] }, { duration: 1, pseudoElement: '::backdrop' })];
  } catch {
    // Older browsers cannot animate a backdrop.
    return [];
  }
}
