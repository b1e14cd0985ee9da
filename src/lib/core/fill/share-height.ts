// Shares out an open element's height. The fill targets' boxes are held to heights in pixels: a chain
// of flexible boxes would have to turn blocks into flex containers, which rearranges their other content.
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import { contentWidthOf, measurerIn } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdHeight } from '../layout/closed-size.js';
import { measuring } from '../layout/measuring.js';
import { isUndistorted, ratioOf } from './appearance.js';
import { boxesOf, closedRoomOf, leafOf, nodesOf } from './target.js';
import type { FillTarget, TargetBox } from './target.js';

/** A fill target that is most of the element may shrink to this share of it, to keep a footer in view. */
const MIN_SHARE = 0.4;
/**
 * Each fill target is measured with a border of this many pixels. Every box around then has it once
 * for each row of fill targets, and the remainder is the height that it needs with them as on the page.
 */
const MARKER = 50_000;
/** A box that is larger than a drawing by less than this, in pixels, only wraps it. */
const SNUG = 10;
/** A picture is blurred beyond this many times the size of its file. */
const MAX_ENLARGEMENT = 2;
const PROSE = ':is(p,figcaption)';

/** Makes each fill target as much taller, or shorter, as fills the element. Gives nothing if none would. */
export function shareHeight(element: HTMLElement, targets: FillTarget[]): Undo | undefined {
  const room = element.offsetHeight;
  const leaves = new Map(targets.map(leafOf).map((box) => [box.node, box]));
  const around = [...new Set(targets.flatMap(outerNodesOf))];
  const release = undoAll(
    ...around.map(withoutOwnHeight).map((styles, index) => holdStyles(around[index], styles)),
    measuring(element, 'natural'),
    // A border, since a taller scroller would lose its scroll position.
    ...[...leaves.values()].map((box) =>
      holdBox(box, box.height + MARKER, { borderBottom: `${MARKER}px solid` }),
    ),
  );
  const heights = new Map([element, ...around].map((node) => [node, node.offsetHeight]));
  for (const [node, { height }] of leaves) heights.set(node, height + MARKER);
  const rowsIn = (node: HTMLElement): number => Math.floor(heights.get(node)! / MARKER);
  const heightOf = (node: HTMLElement, growth: number): number =>
    (heights.get(node)! % MARKER) + growth * rowsIn(node);
  const rows = rowsIn(element);
  const growth = Math.floor((room - heightOf(element, 0)) / rows);
  const isCentred = rows === 1 && targets.every(canBeCentred);
  const fits = targets.map((it) =>
    it.attempt.shape === 'fit' ? keepRatio(it, element, growth, isCentred) : undefined,
  );
  release();

  const isTooLow = (target: FillTarget): boolean =>
    (closedRoomOf(target) + growth) * rows < room * MIN_SHARE;
  if (!rows || (growth < 0 && targets.some(isTooLow))) return;
  const taken = fits.map((fit) => fit?.taken ?? growth);
  const undos = targets.flatMap((target, index) => {
    const fit = fits[index];
    function holdSized(box: TargetBox): Undo | undefined {
      // A script gives its drawing a height to match what it draws. One of ours would stretch that.
      if (!box.isSized || (box === target.drawing && !target.attempt.sizesDrawing)) return;
      const shared = box.hasOwnHeight && !isCentred ? Math.max(...taken) : growth;
      const height = heightOf(box.node, fit?.boxes.includes(box) ? fit.taken : shared);
      // An iframe that is as tall as its content may have no scrollbar, and its height may yet change.
      return box.node.matches('iframe') && !fit
        ? holdStyles(box.node, { boxSizing: 'border-box', minHeight: px(height) })
        : holdBox(box, height);
    }
    return [
      ...boxesOf(target).map(holdSized),
      fit && holdStyles(fit.boxes[0].node, fit.styles),
      target.drawing.node.matches('canvas') && limitCanvas(target, taken[index]),
    ];
  });
  return undoAll(...undos);
}

const outerNodesOf = (target: FillTarget): HTMLElement[] =>
  nodesOf(target).slice(0, boxesOf(target).indexOf(leafOf(target)));

function withoutOwnHeight(node: HTMLElement): Keyframe {
  const isInColumn = /column/.test(getComputedStyle(node.parentElement ?? node).flexDirection);
  const styles = { height: 'auto', minHeight: '0', maxHeight: 'none', aspectRatio: 'auto' };
  return isInColumn ? { ...styles, flexBasis: 'auto' } : styles;
}

/** Padding in percent is an older way to keep a ratio. */
const holdBox = ({ node, padding }: TargetBox, height: number, more?: Keyframe): Undo =>
  holdHeight(node, height, { aspectRatio: 'auto', padding, ...more });

/** Chart libraries read `max-height`. It lifts the page's limit, and keeps them to their share of a parent. */
const limitCanvas = (target: FillTarget, growth: number): Undo =>
  holdStyles(target.drawing.node, {
    minHeight: '0',
    maxHeight: px(closedRoomOf(target) + growth),
    ...(isUndistorted(target.closedAppearance) && { objectFit: 'contain' }),
  });

/**
 * Gives how much of `growth` a ratio lets a fill target take, the boxes that only wrap its drawing, and
 * a width and margins for the outermost of those, so that overlays stay in place. Call it while the
 * fill target has all the width that it can get.
 */
function keepRatio(
  target: FillTarget,
  element: HTMLElement,
  growth: number,
  isCentred: boolean,
): { taken: number; boxes: TargetBox[]; styles: Keyframe } {
  const { drawing, closedAppearance, attempt } = target;
  const all = boxesOf(target);
  const inner = all.at(-1)!;
  const isSnug = ({ width, height }: TargetBox): boolean =>
    width - inner.width < SNUG && height - inner.height < SNUG;
  const boxes = all.slice(all.findIndex(isSnug));
  const { node } = boxes[0];
  const viewBox = attempt.sizesDrawing && drawing.node.matches('svg') && closedAppearance.grid;
  const ratio = viewBox
    ? ratioOf(viewBox)
    : (drawing.width - drawing.edges.width) / (drawing.height - drawing.edges.height);
  const height = closedRoomOf(target) - drawing.edges.height;
  const edges = [...new Set([...boxes, drawing])].reduce((sum, box) => sum + box.edges.width, 0);
  const isScripted = node === drawing.node && !attempt.sizesDrawing;
  const room = isScripted ? contentWidthOf(element) : measurerIn(element)(node).width;
  const most = Math.min(growth, Math.min(room - edges, sharpWidthOf(drawing)) / ratio - height);
  const taken = Math.min(most, most * attempt.portion);

  const width = (height + taken) * ratio + edges;
  // Rounded down across, so that a row of inline boxes does not wrap.
  const unused = [isCentred ? growth - taken : 0, Math.floor(room - width)];
  const { marginTop, marginRight, marginBottom, marginLeft } = getComputedStyle(node);
  const margin = [marginTop, marginRight, marginBottom, marginLeft]
    .map((own, side) => px(parseFloat(own) + unused[side % 2] / 2))
    .join(' ');
  const widths = { width: px(width), minWidth: px(width), maxWidth: px(width) };
  return { taken, boxes, styles: { boxSizing: 'border-box', ...widths, margin } };
}

/** A chart is centred in the height that it cannot use. A picture, and a figure in prose, stay with their text. */
const canBeCentred = (target: FillTarget): boolean =>
  !target.drawing.node.matches('img') &&
  !nodesOf(target).some((node) => node.matches(`${PROSE} + *,:has(+ ${PROSE})`));

function sharpWidthOf({ node, width }: TargetBox): number {
  const { naturalWidth, srcset, currentSrc } = node as HTMLImageElement;
  // With several files to choose from, the width is that of the layout and not of a file.
  const hasOneFile = naturalWidth && !srcset && !/\.svg\b|^data:image\/svg/.test(currentSrc);
  return hasOneFile ? Math.max(width, naturalWidth * MAX_ENLARGEMENT) : Infinity;
}
