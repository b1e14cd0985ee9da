// Fails if an entry has outgrown its limit. docs/performance.md says how the limits stand to the goals.
import { importing, weigh } from './run/sizes.js';
import { bytes, printTable } from './run/table.js';

const LIMITS = [
  ['fullpage', 'svelte-fullbleed', { first: 7500, all: 26_000 }],
  ['lightbox', 'svelte-fullbleed', { ownFirst: 2500, all: 40_500 }],
  ['warp', 'svelte-fullbleed/effects', { all: 12_000 }],
];
const NAMES = {
  first: 'at first load',
  ownFirst: 'at first load, without Vite’s helper',
  all: 'with default options',
};

const rows = [['Bytes', 'Size', 'Limit', '']];
for (const [name, entry, limits] of LIMITS) {
  const sizes = await weigh(importing(name, entry));
  for (const [figure, limit] of Object.entries(limits)) {
    const isOver = sizes[figure] > limit;
    rows.push([
      `${name} ${NAMES[figure]}`,
      bytes(sizes[figure]),
      bytes(limit),
      isOver ? 'OVER' : 'ok',
    ]);
    if (isOver) process.exitCode = 1;
  }
}
printTable('Size, gzipped', rows);
