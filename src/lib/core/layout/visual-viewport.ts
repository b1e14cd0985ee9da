import type { Box } from '../../dom/measuring/geometry.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** A viewport that is narrower by less than this, in pixels, differs only by a scrollbar. */
const SCROLLBAR = 24;

/**
 * The part of the layout viewport that is on the screen, where that is not all of it: the page is
 * pinched, or on a phone something too wide has stretched it. Fixed boxes span the whole.
 */
export class VisibleViewport {
  #scale = globalThis.visualViewport?.scale;
  box = readVisualViewport();

  /** Follows the screen, except into a closer pinch, which is the visitor's wish to enlarge. */
  watch(onchange: () => void): Undo | undefined {
    const viewport = globalThis.visualViewport;
    if (!viewport) return;
    const update = (): void => {
      const box = viewport.scale > this.#scale! + 0.01 ? this.box : readVisualViewport();
      if (JSON.stringify(box) === JSON.stringify(this.box)) return;
      this.box = box;
      onchange();
    };
    return undoAll(listen(viewport, 'resize', update), listen(viewport, 'scroll', update));
  }
}

function readVisualViewport(): Box | undefined {
  if (!globalThis.visualViewport) return;
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  // Safari's `innerWidth` is the visual viewport's, and Chromium's `clientWidth` the unstretched page's.
  const whole = Math.max(innerWidth, document.documentElement.clientWidth);
  return width < whole - SCROLLBAR ? { x: offsetLeft, y: offsetTop, width, height } : undefined;
}
