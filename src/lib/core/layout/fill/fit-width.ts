import { isSideBySide } from '../../../dom/measuring/boxes.js';
import { px } from '../../../dom/measuring/geometry.js';
import { holdStyles } from '../../../dom/hold-styles.js';
import { contentWidthOf, flowChildren, measurerIn } from '../../../dom/measuring/layout.js';
import { selfAndAncestors } from '../../../dom/tree.js';
import { undoAll, type Undo } from '../../../dom/undo.js';
import type { Part } from './find-parts.js';

const FULL_WIDTH = {
  boxSizing: 'border-box',
  width: '100%',
  maxWidth: 'none',
  marginLeft: '0',
  marginRight: '0',
};

/** Lets a part, and each box around it, have the width that nothing beside it uses. */
export function widenTo(element: HTMLElement, { box, content }: Part): Undo {
  const path = selfAndAncestors(box);
  const undos = path
    .slice(0, path.indexOf(element))
    .reverse()
    .map((node) => {
      const measure = measurerIn(element);
      const parent = selfAndAncestors(node)[1];
      const own = measure(node);
      const isNarrow = own.width < 0.9 * contentWidthOf(parent);
      const hasNeighbour = flowChildren(parent).some(
        (other) => other !== node && isSideBySide(measure(other), own),
      );
      return isNarrow && !hasNeighbour && holdStyles(node, FULL_WIDTH);
    });
  // An inline box stands on the baseline, and leaves a gap below that it would overflow by.
  const isInline = getComputedStyle(content).display.startsWith('inline');
  return undoAll(...undos, isInline && holdStyles(content, { verticalAlign: 'top' }));
}

/**
 * A chart that keeps its aspect ratio takes its height from its parent's width, and so overflows
 * the room or leaves a side of it empty. Once it is seen to do that, it is fitted and centred.
 */
export function fitCanvas(element: HTMLElement, part: Part, height: number): Undo {
  const { box, content, size } = part;
  const measure = measurerIn(element);
  const canvas = measure(content);
  const ratio = size.width / size.height;
  const hasResized = Math.abs(canvas.width - size.width) > 2;
  part.keepsRatio ||= hasResized && Math.abs(canvas.width / canvas.height / ratio - 1) < 0.02;

  const parent = box === content ? element : box;
  const siblings =
    box === content ? [] : flowChildren(box).filter((other) => !other.contains(content));
  const { paddingTop, paddingBottom } = getComputedStyle(box);
  const taken = siblings.reduce((sum, other) => sum + measure(other).height, 0);
  const room = height - parseFloat(paddingTop) - parseFloat(paddingBottom) - taken;
  // Chart libraries read this. It lifts the page's limit, and keeps them to their share of a parent.
  const limit = holdStyles(content, { minHeight: '0', maxHeight: px(room) });
  if (!part.keepsRatio) return limit;

  const unused = contentWidthOf(parent) - room * ratio;
  if (unused < 0) {
    const centred = { translate: `0 ${px(-unused / ratio / 2)}` };
    return undoAll(limit, box !== content && !taken && holdStyles(content, centred));
  }
  const narrowed =
    box === content
      ? { maxWidth: px(room * ratio), translate: px(unused / 2) }
      : {
          boxSizing: 'border-box',
          width: px(box.offsetWidth - unused),
          marginLeft: 'auto',
          marginRight: 'auto',
        };
  return undoAll(limit, holdStyles(box, narrowed));
}
