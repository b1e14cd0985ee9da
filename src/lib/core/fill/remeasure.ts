import { boxOf, zoomOf } from '../../dom/measuring/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { holdVariables } from '../../dom/hold-styles.js';
import { isLarge } from './find-drawings.js';
import { contentWidthOf } from './room.js';

const MOST_BOXES = 50;

export const isScaled = (element: HTMLElement): boolean =>
  Math.abs(boxOf(element).width / zoomOf(element) - element.offsetWidth) > 1;

/**
 * Has widgets measure themselves again, now that nothing scales them. One that asked for its
 * rectangle in flight got too small a size, and a ResizeObserver does not report the end of a
 * transform. It does report a change of size that is too small to be seen. It takes a whole pixel to make
 * a chart that rounds its size measure its labels again, which is done only if it drew while scaled.
 */
export function promptRemeasure(element: HTMLElement, drewWhileScaled: boolean): Undo | undefined {
  const drawings = [...element.querySelectorAll('canvas,svg')].slice(0, MOST_BOXES).filter(isLarge);
  const mayBeWrong = drewWhileScaled
    ? drawings.length > 0 || element.querySelector('[style*=height][style*=px]')
    : drawings.some(isTooNarrow);
  if (!mayBeWrong) return;
  const { width, height } = getComputedStyle(element);
  const extra = drewWhileScaled && element.querySelector('svg text') ? '1px' : '0.1px';
  const release = holdVariables(element, {
    '--fullpage-width': `calc(${width} + ${extra})`,
    '--fullpage-height': `calc(${height} + 0.1px)`,
  });
  return undoAll(release, afterFrames(2, release));
}

/** Whether a drawing is narrower than its parent, or a canvas has fewer pixels than it shows. */
function isTooNarrow(drawing: Element): boolean {
  const pixels = drawing.matches('canvas') ? (drawing as HTMLCanvasElement).width : Infinity;
  return Math.min(drawing.clientWidth, pixels) < contentWidthOf(drawing.parentElement!) - 1;
}
