// `npm run bench`, or some of it: `npm run bench -- element lightbox`.
import { cpus } from 'node:os';
import { benchBackground } from './background.js';
import { benchColdStart } from './cold-start.js';
import { benchElement, benchLarge } from './element.js';
import { openHarness } from './harness.js';
import { benchLightbox } from './lightbox.js';
import { CHOSEN_PARTS, RUNS } from './settings.js';
import { benchSizes } from './sizes.js';
import { benchSmoothness } from './smoothness.js';

const PARTS = {
  smoothness: benchSmoothness,
  element: benchElement,
  large: benchLarge,
  background: benchBackground,
  cold: benchColdStart,
  lightbox: benchLightbox,
  sizes: benchSizes,
};
const chosen = CHOSEN_PARTS.length ? CHOSEN_PARTS : Object.keys(PARTS);
const unknown = chosen.find((name) => !PARTS[name]);
if (unknown)
  throw new Error(`There is no part "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);

const harness = await openHarness();
try {
  console.log(
    `${await harness.page.tab.browser().version()}, ${cpus().length} cores of ${cpus()[0].model}. Medians of ${RUNS}.`,
  );
  for (const name of chosen) {
    const start = Date.now();
    await PARTS[name](harness);
    console.log(`\n"${name}" took ${Math.round((Date.now() - start) / 1000)} s.`);
  }
} finally {
  await harness.close();
}
