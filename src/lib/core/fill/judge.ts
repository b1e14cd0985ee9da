// Compares what a widget made of its room with how it was on the page, and says what to try next.
import { hasSameRatio, isUndistorted, type Appearance } from './appearance.js';
import type { Attempt } from './target.js';

export interface Outcome {
  /** The drawing's tag. */
  tag: string;
  before: Appearance;
  now: Appearance;
  /** The box that the drawing should follow: its width now, and how much taller it has become. */
  box: { width: number; growth: number };
  /** Whether content now sticks out of the boxes that were given a height. */
  overflows: boolean;
}

/** Less growth than this, in pixels, does not show whether a drawing follows. */
const MIN_GROWTH = 24;
/** Labels may stand this far outside a drawing, in pixels. More is a view of something larger. */
const LABEL = 48;

/** Gives nothing if the attempt did well, or if nothing better is left. */
export function nextAttempt(attempt: Attempt, outcome: Outcome): Attempt | undefined {
  const { shape, portion, sizesDrawing } = attempt;
  const { tag, before, now } = outcome;
  const hasViewBox = tag === 'svg' && !!before.grid;
  const wasRedrawn = JSON.stringify(before.grid) !== JSON.stringify(now.grid);
  // It is no picture after all: its script has to size it, or the two would disagree on where a point is.
  if (hasViewBox && sizesDrawing && wasRedrawn)
    return { shape: 'stretch', portion: 1, sizesDrawing: false };
  const isHarmed = isClippedOrDistorted(outcome);
  if (shape === 'stretch' && (isHarmed || keepsRatio(outcome))) return { ...attempt, shape: 'fit' };
  if (isHarmed) return portion ? { ...attempt, portion: portion === 1 ? 0.5 : 0 } : undefined;
  if (follows(outcome)) return;
  const canBeScaled = hasViewBox && !sizesDrawing && !wasRedrawn;
  return canBeScaled
    ? { shape: 'fit', portion: 1, sizesDrawing: true }
    : { ...attempt, shape: 'leave' };
}

/** Whether it took its height from its width, or its width from its height, and not both from its box. */
function keepsRatio({ tag, before, now, box }: Outcome): boolean {
  const room = { width: box.width, height: before.height + box.growth };
  const hasNewWidth = /canvas|svg/.test(tag) && Math.abs(now.width - before.width) > 2;
  return hasNewWidth && hasSameRatio(now, before) && !hasSameRatio(room, before);
}

function follows({ before, now, box }: Outcome): boolean {
  if (box.growth < MIN_GROWTH) return true;
  const hasGrown = now.height - before.height > box.growth / 2;
  // An SVG's box can grow around marks that stay where they were.
  const hasStillMarks = Math.abs(now.bottom! - before.bottom!) < 1;
  return hasGrown && !hasStillMarks;
}

function isClippedOrDistorted({ tag, before, now, overflows }: Outcome): boolean {
  const isDistorted = tag === 'canvas' && isUndistorted(before) && !isUndistorted(now);
  const scale = Math.max(1, now.width / before.width, now.height / before.height);
  const spills = before.spill < LABEL && now.spill > before.spill * scale + LABEL / 2;
  const isCut = before.spill < LABEL && before.cut < 1 && now.cut > 2;
  return overflows || isDistorted || spills || isCut;
}
