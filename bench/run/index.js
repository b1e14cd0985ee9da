// `npm run bench`, or some of it: `npm run bench -- element lightbox`.
import { cpus } from 'node:os';
import { benchBackground } from './background.js';
import { benchColdStart } from './cold-start.js';
import { benchElement, benchLarge } from './element.js';
import { openHarness } from './harness.js';
import { benchInterfaces } from './interfaces.js';
import { benchGallery, benchLightbox } from './lightbox.js';
import { CHOSEN_PARTS, sampling, setRuns } from './settings.js';
import { benchSizes } from './sizes.js';
import { benchSmoothness } from './smoothness.js';

/** A part that `isExtra` runs only when it is named. */
const PARTS = {
  smoothness: { run: benchSmoothness, runs: 5 },
  element: { run: benchElement, runs: 7 },
  interfaces: { run: benchInterfaces, runs: 5 },
  lightbox: { run: benchLightbox, runs: 7 },
  sizes: { run: benchSizes, runs: 1 },
  large: { run: benchLarge, runs: 7, isExtra: true },
  gallery: { run: benchGallery, runs: 7, isExtra: true },
  background: { run: benchBackground, runs: 7, isExtra: true },
  cold: { run: benchColdStart, runs: 7, isExtra: true },
};
const usual = Object.keys(PARTS).filter((name) => !PARTS[name].isExtra);
const chosen = CHOSEN_PARTS.length ? CHOSEN_PARTS : usual;
const unknown = chosen.find((name) => !PARTS[name]);
if (unknown)
  throw new Error(`There is no part "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);

const harness = await openHarness();
try {
  console.log(
    `${await harness.page.tab.browser().version()}, ${cpus().length} cores of ${cpus()[0].model}.`,
  );
  for (const name of chosen) {
    const start = Date.now();
    setRuns(PARTS[name].runs);
    await PARTS[name].run(harness);
    const seconds = Math.round((Date.now() - start) / 1000);
    console.log(`\n"${name}" took ${seconds} s. Samples for each median: ${sampling.runs}.`);
  }
} finally {
  await harness.close();
}
