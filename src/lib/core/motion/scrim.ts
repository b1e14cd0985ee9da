import type { Stage } from '../types.js';

/** Whether the element will stand alone in the window, with no container or docked companion. */
export const fillsWindow = ({ element, to }: Stage): boolean =>
  element.hasAttribute('data-fullpage') &&
  !!element.showPopover &&
  to.x <= 0 &&
  to.y <= 0 &&
  to.width >= document.documentElement.clientWidth &&
  to.height >= document.documentElement.clientHeight;

/** Dims the page under a moving element, which gives its edge something to show against. */
export function scrim(stage: Stage, more?: PropertyIndexedKeyframes): Animation[] {
  // Beside a container or a companion the scrim would stay in view, and go out like a light.
  if (!fillsWindow(stage)) return [];
  const keyframes = { opacity: [0, 1], ...more };
  return [stage.element.animate(keyframes, { duration: 1, pseudoElement: '::backdrop' })];
}
