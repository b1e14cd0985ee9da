// Shares out an open element's height. All sizes are worked out from those that the parts had on the
// page, so what a widget does with its room never changes how much it gets.
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { measurerIn } from '../../dom/measuring/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdHeight } from '../layout/closed-size.js';
import { hasSameRatio } from './appearance.js';
import { useNaturalHeight } from './choose-boxes.js';
import { Frame } from './frame.js';
import { boxesOf, innermostOf, roomOf, type Part } from './part.js';
import { isSideBySide } from './room.js';
import { widen } from './widen.js';

/** A part that is most of the element may shrink to this share of it, to keep a footer in view. */
const LEAST_SHARE = 0.4;

/** A part, with what was measured of it before any was given a size. */
interface Plan {
  part: Part;
  /** For each box to size, how many parts stand above one another in it. */
  rows: Map<HTMLElement, number>;
  frame?: Frame;
}

export interface Sizing {
  /** Whether all will be in view once the widgets have followed. */
  fits: boolean;
  release: Undo;
}

/** Makes each part as much taller, or shorter, as fills the element. */
export function shareHeight(element: HTMLElement, parts: Part[]): Sizing {
  const open = element.offsetHeight;
  const releaseHeight = useNaturalHeight(element);
  const widths = undoAll(...parts.map((part) => widen(element, part)));
  const rows = countRows(element, parts, element);
  const plans = parts.map((part) => planFor(part, parts, element));
  const rooms = parts.map(roomOf);

  // From too much, since a taller neighbour would hide the room that a part has beside it.
  let growth = Math.max(...plans.map(({ frame }) => frame?.limit(open) ?? open));
  let spare = 0;
  for (let round = 0; round < 2; round++) {
    const release = undoAll(...plans.map((plan) => holdBoxes(plan, growth)));
    spare = open - element.offsetHeight;
    growth = Math.min(Math.floor(growth + spare / rows), open - Math.max(...rooms));
    release();
    if (growth < 0 && rooms.some((room) => (room + growth) * rows < open * LEAST_SHARE)) {
      undoAll(releaseHeight, widths)();
      return { fits: false, release: undoAll() };
    }
  }
  releaseHeight();
  return {
    fits: spare > -2,
    release: undoAll(widths, ...plans.map((plan) => holdPart(plan, growth))),
  };
}

const planFor = (part: Part, parts: Part[], element: HTMLElement): Plan => ({
  part,
  rows: new Map(part.sized.map((box) => [box, countRows(box, parts, element)])),
  frame: part.attempt.shape === 'fit' ? new Frame(part, element) : undefined,
});

function countRows(within: Element, parts: Part[], element: HTMLElement): number {
  const boxes = parts
    .filter((part) => within === element || part.closed.has(within))
    .map((part) => measurerIn(element)(innermostOf(part)));
  return boxes.filter(
    (box, index) => !boxes.slice(0, index).some((other) => isSideBySide(box, other)),
  ).length;
}

function holdBoxes({ part, rows, frame }: Plan, growth: number, skipped?: Element): Undo {
  const undos = boxesOf(part).map((box) => {
    if (!rows.has(box) || box === skipped) return undefined;
    const { height, padding } = part.closed.get(box)!;
    const wanted = height + (frame?.holds(box) ? frame.limit(growth) : growth * rows.get(box)!);
    // A frame that is as tall as its content may have no scrollbar, and its height may yet change.
    if (box.matches('iframe') && !frame) return holdStyles(box, { minHeight: px(wanted) });
    // Padding in percent is an older way to keep a ratio.
    return undoAll(holdHeight(box, wanted), holdStyles(box, { aspectRatio: 'auto', padding }));
  });
  return undoAll(...undos, frame?.hold(growth));
}

function holdPart(plan: Plan, growth: number): Undo {
  const { part, frame } = plan;
  const { drawing, attempt, closedAppearance } = part;
  // A script gives its drawing a height to match what it draws. One of ours would stretch that.
  const boxes = holdBoxes(plan, growth, attempt.sizesDrawing ? undefined : drawing);
  if (!drawing.matches('canvas')) return boxes;
  const { grid } = closedAppearance;
  return undoAll(
    boxes,
    // Chart libraries read this. It lifts the page's limit, and keeps them to their share of a parent.
    holdStyles(drawing, {
      minHeight: '0',
      maxHeight: px(roomOf(part) + (frame?.limit(growth) ?? growth)),
    }),
    grid && hasSameRatio(grid, closedAppearance) && holdStyles(drawing, { objectFit: 'contain' }),
  );
}
