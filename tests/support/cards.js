// A dashboard's card, and ways to judge what is seen of it.
import { PNG } from 'pngjs';

export const CARD_STYLES = `
  body { margin: 40px; background: #eef }
  .card { width: 420px; border: 1px solid #99a; border-radius: 12px; background: #fff; box-shadow: 0 2px 10px #0004 }
  .card > header, .card > footer { padding: 12px 16px }
  .card > .body { padding: 16px }`;

export const card = (body, style = '') =>
  `<section id="target" class="card" style="${style}"><header>Revenue</header><div class="body">${body}</div><footer>Updated today</footer></section>`;

/** By how much of 255 a pixel has to differ to count as changed. */
const LEAST_CHANGE = 24;
/** Around a box, for its shadow. */
const MARGIN = 8;

/** The share of the pixels in and around a box that differ between two screenshots. */
export function shareChanged(first, second, [left, top, width, height]) {
  const [one, other] = [first, second].map((shot) => PNG.sync.read(shot));
  const right = Math.min(one.width, left + width + MARGIN);
  const bottom = Math.min(one.height, top + height + MARGIN);
  let changed = 0;
  let all = 0;
  for (let y = Math.max(0, top - MARGIN); y < bottom; y++) {
    for (let x = Math.max(0, left - MARGIN); x < right; x++, all++) {
      const at = (y * one.width + x) * 4;
      changed += [0, 1, 2].some(
        (channel) => Math.abs(one.data[at + channel] - other.data[at + channel]) > LEAST_CHANGE,
      );
    }
  }
  return changed / all;
}
