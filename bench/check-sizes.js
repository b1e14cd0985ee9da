// Fails if an entry has outgrown its limit. `npm run size -- --files` also lists what was fetched.
import { weigh } from './run/sizes.js';
import { bytes, printTable } from './run/table.js';

// Just above what each weighs, so that none grows unnoticed. If a visit gains a file with the
// same code, see `src/lib/fullpage/chunk-order.ts`.
const LIMITS = {
  fullpage: { first: 6680, visit: 38_360 },
  'selector, before its first match': { first: 7380 },
  selector: { first: 11_840 },
  FullPage: { first: 8870 },
  lightbox: { first: 4530, visit: 43_660 },
  warp: { first: 10_060 },
};
const LABELS = { first: 'at first load', visit: 'after a visit by pointer' };

const rows = [['Bytes', 'Size', 'Limit', '']];
for (const [name, limits] of Object.entries(LIMITS)) {
  const sizes = await weigh(name);
  if (process.argv.includes('--files')) printTable(name, [['File', 'Bytes'], ...sizes.files]);
  for (const [figure, limit] of Object.entries(limits)) {
    const isOver = sizes[figure] > limit;
    const label = `${name} ${LABELS[figure]}`;
    rows.push([label, bytes(sizes[figure]), bytes(limit), isOver ? 'OVER' : 'ok']);
    if (isOver) process.exitCode = 1;
  }
}
printTable('Size, gzipped', rows);
