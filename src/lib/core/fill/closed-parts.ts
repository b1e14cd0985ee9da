import { holdStyles } from '../../dom/hold-styles.js';
import { px, type Size } from '../../dom/measuring/geometry.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdHeight, type HeldParts } from '../layout/closed-size.js';
import type { Part } from './part.js';

/** The sizes that parts had on the page, for the way back. */
export class ClosedParts implements HeldParts {
  #heights = new Map<Element, number>();
  #canvases = new Map<Element, Size>();

  /** A part that is found again was measured in the open element, so its first sizes stand. */
  add({ drawing, sized, closed }: Part): void {
    for (const box of sized) {
      if (!this.#heights.has(box)) this.#heights.set(box, closed.get(box)!.height);
    }
    if (drawing.matches('canvas') && !this.#canvases.has(drawing))
      this.#canvases.set(drawing, closed.get(drawing)!);
  }

  holdHeights(): Undo {
    return undoAll(...[...this.#heights].map(([box, height]) => holdHeight(box, height)));
  }

  /** Until its script draws it again, a chart looks better scaled down than cut off. */
  holdCanvases(): Undo {
    return undoAll(
      ...[...this.#canvases].map(([canvas, { width, height }]) =>
        holdStyles(canvas, { width: px(width), height: px(height) }),
      ),
    );
  }
}
