// `npm run bench`, or some of it: `npm run bench -- element lightbox`.
import { cpus } from 'node:os';
import { benchBlocked } from './blocked.js';
import { benchElement, benchUpkeep } from './element.js';
import { openLab, RUNS } from './lab.js';
import { benchLightbox } from './lightbox.js';
import { benchSizes } from './sizes.js';

const PARTS = {
  element: benchElement,
  upkeep: benchUpkeep,
  blocked: benchBlocked,
  lightbox: benchLightbox,
  sizes: benchSizes,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !PARTS[name]);
if (unknown)
  throw new Error(`There is no part "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);

const lab = await openLab();
try {
  console.log(
    `${await lab.page.tab.browser().version()}, ${cpus().length} cores of ${cpus()[0].model}. Medians of ${RUNS}.`,
  );
  for (const name of chosen) await PARTS[name](lab);
} finally {
  await lab.close();
}
