const SKEW = (Math.sqrt(3) - 1) / 2;
const UNSKEW = (3 - Math.sqrt(3)) / 6;

/** Simplex noise in two dimensions, from about -1 to 1. */
export function simplex(x: number, y: number, seed: number): number {
  const skew = (x + y) * SKEW;
  const [column, row] = [Math.floor(x + skew), Math.floor(y + skew)];
  const isLower = x - column > y - row;

  const pull = (across: number, down: number): number => {
    const [i, j] = [column + across, row + down];
    const [dx, dy] = [x - i + (i + j) * UNSKEW, y - j + (i + j) * UNSKEW];
    const reach = Math.max(0, 0.5 - dx * dx - dy * dy);
    // Any fixed scramble of the corner will do for the direction of its slope.
    const angle = Math.sin(i * 91.7 + j * 47.3 + seed * 13.9) * 5417;
    return reach ** 4 * (Math.cos(angle) * dx + Math.sin(angle) * dy);
  };
  return 99 * (pull(0, 0) + pull(+isLower, +!isLower) + pull(1, 1));
}
