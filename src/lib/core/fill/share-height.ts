// Shares out an open element's height. The fill targets' boxes are held to heights in pixels: a chain
// of flexible boxes would have to turn blocks into flex containers, which rearranges their other content.
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdHeight } from '../layout/closed-size.js';
import { hasSameRatio } from './appearance.js';
import { useNaturalHeight } from './choose-boxes.js';
import { canBeCentred, keepRatio, type RatioKeeper } from './keep-ratio.js';
import { boxesOf, closedRoomOf, sizedBoxesOf, type FillTarget, type TargetBox } from './target.js';

/** A fill target that is most of the element may shrink to this share of it, to keep a footer in view. */
const MIN_SHARE = 0.4;
/**
 * Each fill target is measured with a border of this many pixels. Every box around then has it once
 * for each row of fill targets, and the remainder is the height that it needs with them as on the page.
 */
const MARKER = 50_000;

/** Makes each fill target as much taller, or shorter, as fills the element. Gives nothing if none would. */
export function shareHeight(element: HTMLElement, targets: FillTarget[]): Undo | undefined {
  const room = element.offsetHeight;
  const leaves = new Map(
    targets.map((it) => sizedBoxesOf(it).at(-1)!).map((box) => [box.node, box]),
  );
  const around = new Set(targets.flatMap((it) => outerBoxesOf(it).map(({ node }) => node)));
  const release = undoAll(
    useNaturalHeight(element),
    ...[...around].map(ignoreOwnHeight),
    // A border, since a taller scroller would lose its scroll position.
    ...[...leaves.values()].map((box) =>
      holdBox(box, box.height + MARKER, { borderBottom: `${MARKER}px solid` }),
    ),
  );
  const heights = new Map([element, ...around].map((node) => [node, node.offsetHeight]));
  for (const [node, { height }] of leaves) heights.set(node, height + MARKER);
  const keepers = targets.map((it) =>
    it.attempt.shape === 'fit' ? keepRatio(it, element) : undefined,
  );
  release();

  const rowsIn = (node: HTMLElement): number => Math.floor(heights.get(node)! / MARKER);
  const heightOf = (node: HTMLElement, growth: number): number =>
    (heights.get(node)! % MARKER) + growth * rowsIn(node);
  const rows = rowsIn(element);
  const growth = Math.floor((room - heightOf(element, 0)) / rows);
  const isTooLow = (target: FillTarget): boolean =>
    (closedRoomOf(target) + growth) * rows < room * MIN_SHARE;
  if (!rows || (growth < 0 && targets.some(isTooLow))) return;

  const isCentred = rows === 1 && targets.every(canBeCentred);
  const taken = keepers.map((keeper) => keeper?.limit(growth) ?? growth);
  const undos = targets.flatMap((target, index) => {
    const keeper = keepers[index];
    const growthOf = (box: TargetBox): number => {
      if (keeper?.boxes.includes(box)) return taken[index];
      return box.hasOwnHeight && !isCentred ? Math.max(...taken) : growth;
    };
    return [
      ...sizedBoxesOf(target).map((box) =>
        holdSized(target, box, heightOf(box.node, growthOf(box)), keeper),
      ),
      keeper?.hold(growth, isCentred),
      target.drawing.node.matches('canvas') && limitCanvas(target, taken[index]),
    ];
  });
  return undoAll(...undos);
}

/** The boxes around the innermost one that is sized. Those inside it follow it. */
const outerBoxesOf = (target: FillTarget): TargetBox[] =>
  boxesOf(target).slice(0, boxesOf(target).indexOf(sizedBoxesOf(target).at(-1)!));

function ignoreOwnHeight(node: HTMLElement): Undo {
  const isInColumn = /column/.test(getComputedStyle(node.parentElement ?? node).flexDirection);
  return holdStyles(node, {
    height: 'auto',
    minHeight: '0',
    maxHeight: 'none',
    aspectRatio: 'auto',
    ...(isInColumn && { flexBasis: 'auto' }),
  });
}

/** Padding in percent is an older way to keep a ratio. */
const holdBox = ({ node, padding }: TargetBox, height: number, more?: Keyframe): Undo =>
  holdHeight(node, height, { aspectRatio: 'auto', padding, ...more });

function holdSized(
  target: FillTarget,
  box: TargetBox,
  height: number,
  keeper?: RatioKeeper,
): Undo | undefined {
  // A script gives its drawing a height to match what it draws. One of ours would stretch that.
  if (box === target.drawing && !target.attempt.sizesDrawing) return;
  // An iframe that is as tall as its content may have no scrollbar, and its height may yet change.
  if (box.node.matches('iframe') && !keeper)
    return holdStyles(box.node, { boxSizing: 'border-box', minHeight: px(height) });
  return holdBox(box, height);
}

/** Chart libraries read `max-height`. It lifts the page's limit, and keeps them to their share of a parent. */
function limitCanvas(target: FillTarget, growth: number): Undo {
  const { drawing, closedAppearance } = target;
  const isUndistorted =
    closedAppearance.grid && hasSameRatio(closedAppearance.grid, closedAppearance);
  return holdStyles(drawing.node, {
    minHeight: '0',
    maxHeight: px(closedRoomOf(target) + growth),
    ...(isUndistorted && { objectFit: 'contain' }),
  });
}
