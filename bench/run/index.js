// `npm run bench`, or some of it: `npm run bench -- element lightbox`.
import { cpus } from 'node:os';
import { benchBackground } from './background.js';
import { benchBlocked } from './blocked.js';
import { benchColdStart } from './cold-start.js';
import { benchElement, benchLarge } from './element.js';
import { openHarness, RUNS } from './harness.js';
import { benchLightbox } from './lightbox.js';
import { benchSizes } from './sizes.js';
import { benchTemplate } from './template.js';

const PARTS = {
  element: benchElement,
  large: benchLarge,
  background: benchBackground,
  cold: benchColdStart,
  template: benchTemplate,
  blocked: benchBlocked,
  lightbox: benchLightbox,
  sizes: benchSizes,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !PARTS[name]);
if (unknown)
  throw new Error(`There is no part "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);

const harness = await openHarness();
try {
  console.log(
    `${await harness.page.tab.browser().version()}, ${cpus().length} cores of ${cpus()[0].model}. Medians of ${RUNS}.`,
  );
  for (const name of chosen) await PARTS[name](harness);
} finally {
  await harness.close();
}
