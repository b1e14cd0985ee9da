// Where an expand button covers no text and no control. Geometry only: boxes are mirrored for text
// that runs from right to left, so the button's corner is always the top right.

export type Rect = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** How far it may go aside for controls, up and down, in pixels. */
const [MOST_ASIDE, MOST_UP, MOST_DOWN] = [220, 48, 80];
/** The space between the button and an obstacle, where there is room for it. */
const GAP = 4;

/**
 * The shift from `preferred` to the nearest place that covers nothing, or else to the one that covers
 * least. It stays below `area.top`, and may stand beside its target up to `area.right`.
 */
export function findFreeSpot(preferred: Rect, obstacles: Rect[], area: Rect): number[] {
  const outside = preferred.right - preferred.left + 4 * GAP;
  const shifts = [0, outside].map((x) => [x, 0]);
  for (const { left, top, bottom } of obstacles) {
    const aside = left - GAP - preferred.right;
    // Also in line with a row of tools.
    shifts.push([aside, 0], [aside, (top + bottom - preferred.top - preferred.bottom) / 2]);
    for (const gap of [GAP, 0])
      shifts.push([0, top - gap - preferred.bottom], [0, bottom + gap - preferred.top]);
  }
  const costs = shifts.map(([x, y]) => {
    const isTooFar = x < -MOST_ASIDE || y < -MOST_UP || y > MOST_DOWN;
    if (isTooFar || preferred.top + y < area.top || preferred.right + x > area.right)
      return Infinity;
    let cost = Math.abs(x) / 4 + (y > 0 ? 3 * y : -y);
    for (const { left, top, right, bottom } of obstacles) {
      const across = Math.min(right, preferred.right + x) - Math.max(left, preferred.left + x);
      const down = Math.min(bottom, preferred.bottom + y) - Math.max(top, preferred.top + y);
      if (across > 0 && down > 0) cost += 1000 * down;
      else if (across > -GAP && down > -GAP) cost += 2 * GAP;
    }
    return cost;
  });
  return shifts[costs.indexOf(Math.min(...costs))];
}
