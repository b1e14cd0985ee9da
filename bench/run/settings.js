// `npm run bench -- smoothness --row table --only ours --runs 3` is a quick look at one figure.
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '7' },
    row: { type: 'string', default: '' },
    only: { type: 'string' },
  },
});

export const CHOSEN_PARTS = positionals;
export const RUNS = Number(values.runs);
if (!(Number.isInteger(RUNS) && RUNS > 0))
  throw new Error('--runs takes a whole number from 1 up.');
export const WARM_UPS = RUNS < 5 ? 1 : 2;

/** The entries of `pages` whose name has the text of `--row`. */
export const chosenRows = (pages) =>
  Object.entries(pages).filter(([name]) => name.includes(values.row));

/** Those of `names` that `--only` lists, and those that the others are measured by. */
export const chosenLibraries = (names, ...needed) =>
  names.filter((name) => needed.includes(name) || (values.only?.split(',').includes(name) ?? true));
