import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { contentWidthOf, measurerIn } from '../../dom/measuring/measure.js';
import type { Undo } from '../../dom/undo.js';
import { ratioOf } from './appearance.js';
import { boxesOf, closedRoomOf, type FillTarget, type TargetBox } from './target.js';

/** A box that is larger than a drawing by less than this, in pixels, only wraps it. */
const SNUG = 10;
/** A picture is blurred beyond this many times the size of its file. */
const MAX_ENLARGEMENT = 2;

export interface RatioKeeper {
  /** Those that only wrap the drawing. The outermost is narrowed, so that overlays stay in place. */
  boxes: TargetBox[];
  /** How much of `growth` the ratio lets the fill target take. */
  limit(growth: number): number;
  /** Gives it the width that goes with its height, and leaves the rest of the room to its margins. */
  hold(growth: number, isCentred: boolean): Undo;
}

/** Call it while the fill target has all the width that it can get. */
export function keepRatio(target: FillTarget, element: HTMLElement): RatioKeeper {
  const { drawing, closedAppearance, attempt } = target;
  const all = boxesOf(target);
  const inner = all.at(-1)!;
  const boxes = all.slice(
    all.findIndex(
      ({ width, height }) => width - inner.width < SNUG && height - inner.height < SNUG,
    ),
  );
  const { node } = boxes[0];
  const content = {
    width: drawing.width - drawing.edges.width,
    height: drawing.height - drawing.edges.height,
  };
  const ratio = ratioOf(
    (attempt.sizesDrawing && drawing.node.matches('svg') && closedAppearance.grid) || content,
  );
  const height = closedRoomOf(target) - drawing.edges.height;
  const edges = [...new Set([...boxes, drawing])].reduce((sum, box) => sum + box.edges.width, 0);
  const isScripted = node === drawing.node && !attempt.sizesDrawing;
  const room = isScripted ? contentWidthOf(element) : measurerIn(element)(node).width;
  const maxGrowth = Math.min(room - edges, sharpWidthOf(drawing)) / ratio - height;
  const { marginTop, marginRight, marginBottom, marginLeft } = getComputedStyle(node);

  function limit(growth: number): number {
    const most = Math.min(growth, maxGrowth);
    return Math.min(most, most * attempt.portion);
  }

  function hold(growth: number, isCentred: boolean): Undo {
    const width = (height + limit(growth)) * ratio + edges;
    // Rounded down across, so that a row of inline boxes does not wrap.
    const unused = [isCentred ? growth - limit(growth) : 0, Math.floor(room - width)];
    const margins = [marginTop, marginRight, marginBottom, marginLeft].map((own, side) =>
      px(parseFloat(own) + unused[side % 2] / 2),
    );
    return holdStyles(node, {
      boxSizing: 'border-box',
      width: px(width),
      minWidth: px(width),
      maxWidth: px(width),
      margin: margins.join(' '),
    });
  }

  return { boxes, limit, hold };
}

/** A chart is centred in the height that it cannot use. A picture, and a figure in prose, stay with their text. */
export const canBeCentred = ({ drawing, wrappers }: FillTarget): boolean =>
  !drawing.node.matches('img') &&
  ![...wrappers, drawing].some(({ node }) =>
    [node.previousElementSibling, node.nextElementSibling].some((it) =>
      it?.matches('p,figcaption'),
    ),
  );

function sharpWidthOf({ node, width }: TargetBox): number {
  const { naturalWidth, srcset, currentSrc } = node as HTMLImageElement;
  // With several files to choose from, the width is that of the layout and not of a file.
  const hasOneFile = naturalWidth && !srcset && !/\.svg\b|^data:image\/svg/.test(currentSrc);
  return hasOneFile ? Math.max(width, naturalWidth * MAX_ENLARGEMENT) : Infinity;
}
