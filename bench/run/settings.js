// `npm run bench -- smoothness --row table --only ours --runs 3` is a quick look at one figure.
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string' },
    row: { type: 'string', default: '' },
    only: { type: 'string' },
  },
});

export const CHOSEN_PARTS = positionals;
if (values.runs && !/^[1-9]\d*$/.test(values.runs))
  throw new Error('--runs takes a whole number from 1 up.');

/** How many samples the current part takes, and how many it discards before those. */
export const sampling = {};

export function setRuns(usual) {
  sampling.runs = Number(values.runs ?? usual);
  sampling.warmUps = sampling.runs < 5 ? 1 : 2;
}

/** The entries of `pages` whose name has the text of `--row`. */
export const chosenRows = (pages) =>
  Object.entries(pages).filter(([name]) => name.includes(values.row));

/** Those of `names` that `--only` lists, and those that the others are measured by. */
export const chosenLibraries = (names, ...needed) =>
  names.filter((name) => needed.includes(name) || (values.only?.split(',').includes(name) ?? true));
