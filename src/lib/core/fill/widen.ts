import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import { contentWidthOf, flowChildren, measurerIn } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { hasAspectRatio } from './choose-boxes.js';
import { boxesOf, isSideBySide, type FillTarget } from './target.js';

/** Lets each of a fill target's boxes have the width that nothing beside it uses. */
export function widen(element: HTMLElement, target: FillTarget): Undo {
  const { drawing, attempt } = target;
  // An inline box stands on the baseline, and leaves a gap below that it would overflow by.
  const isInline = getComputedStyle(drawing.node).display.startsWith('inline');
  const undos = boxesOf(target).map((box, index, boxes) => {
    const { node } = box;
    const measure = measurerIn(element);
    const parent = boxes[index - 1]?.node ?? element;
    const own = measure(node);
    const isNarrow = own.width < 0.9 * contentWidthOf(parent);
    // Such a width would follow the height that the box is about to get.
    const comesFromHeight = hasAspectRatio(box) || node.matches('img,video,svg');
    const isScripted = box === drawing && !attempt.sizesDrawing;
    const isBeside = (it: Element): boolean => !it.contains(node) && isSideBySide(measure(it), own);
    if (!(isNarrow || comesFromHeight) || isScripted || flowChildren(parent).some(isBeside)) return;
    const margin = px(overhangOf(node));
    return holdStyles(node, {
      boxSizing: 'border-box',
      width: `calc(100% - 2 * ${margin})`,
      maxWidth: 'none',
      marginLeft: margin,
      marginRight: margin,
    });
  });
  return undoAll(...undos, isInline && holdStyles(drawing.node, { verticalAlign: 'top' }));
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
