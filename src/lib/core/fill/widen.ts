import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { flowChildren, measurerIn } from '../../dom/measuring/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { hasAspectRatio } from './choose-boxes.js';
import { boxesOf, type Part } from './part.js';
import { contentWidthOf, isSideBySide } from './room.js';

/** Lets each of a part's boxes have the width that nothing beside it uses. */
export function widen(element: HTMLElement, part: Part): Undo {
  const boxes = boxesOf(part);
  const undos = boxes.map((box, index) => {
    const measure = measurerIn(element);
    const parent = boxes[index - 1] ?? element;
    const own = measure(box);
    const isNarrow = own.width < 0.9 * contentWidthOf(parent);
    // Such a width would follow the height that the box is about to get.
    const comesFromHeight = hasAspectRatio(box) || box.matches('img,video,svg');
    const hasNeighbour = flowChildren(parent).some(
      (other) => !other.contains(box) && isSideBySide(measure(other), own),
    );
    const isScripted = box === part.drawing && !part.attempt.sizesDrawing;
    if (!(isNarrow || comesFromHeight) || hasNeighbour || isScripted) return undefined;
    const margin = px(overhangOf(box));
    return holdStyles(box, {
      boxSizing: 'border-box',
      width: `calc(100% - 2 * ${margin})`,
      maxWidth: 'none',
      marginLeft: margin,
      marginRight: margin,
    });
  });
  // An inline box stands on the baseline, and leaves a gap below that it would overflow by.
  const isInline = getComputedStyle(part.drawing).display.startsWith('inline');
  return undoAll(...undos, isInline && holdStyles(part.drawing, { verticalAlign: 'top' }));
}

/** How far controls hang out at a side, as a carousel's arrows do. They need that much room. */
function overhangOf(box: HTMLElement): number {
  const { left, right } = box.getBoundingClientRect();
  const overhangs = [...box.querySelectorAll(':scope > button')]
    .map((button) => button.getBoundingClientRect())
    .filter(({ width }) => width)
    .flatMap((button) => [left - button.left, button.right - right]);
  return Math.max(0, ...overhangs);
}
