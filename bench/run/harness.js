// Builds and serves the benchmark's pages, and takes the samples.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { alias, inRoot } from '../../tests/support/paths.js';
import { servePictures } from '../../tests/support/pictures.js';
import { serve } from '../../tests/support/server.js';
import { sampling } from './settings.js';
import { closeTemplates } from './template.js';
import { openTimedTab } from './timed-tab.js';

export async function openHarness() {
  const outDir = inRoot('.cache/bench');
  for (const name of ['element', 'interfaces', 'lightbox']) {
    await build({
      configFile: false,
      base: './',
      publicDir: false,
      logLevel: 'error',
      resolve: { alias },
      plugins: [svelte({ configFile: false })],
      build: {
        outDir,
        emptyOutDir: name === 'element',
        rolldownOptions: {
          input: inRoot(`bench/pages/${name}.js`),
          output: { entryFileNames: '[name].js', assetFileNames: '[name][extname]' },
        },
      },
    });
  }
  const server = await serve(outDir, inRoot('static'));
  servePictures(server);
  const tab = await openTimedTab(server);

  return {
    ...tab,
    /**
     * Gives each library's medians. Each has a browser of its own, and they take turns, so that a slow
     * spell of the machine falls on all alike. With a `screenSize`, each has a window on a screen.
     */
    async compare(names, prepare, sample, screenSize) {
      const contenders = [];
      try {
        for (const name of names) {
          contenders.push({ name, tab: await openTimedTab(server, screenSize), samples: [] });
          await prepare(contenders.at(-1).tab, name);
        }
        for (let run = 0; run < sampling.warmUps + sampling.runs; run++)
          for (const { name, tab, samples } of contenders) samples.push(await sample(tab, name));
      } finally {
        for (const { tab } of contenders) await tab.close();
      }
      return Object.fromEntries(contenders.map(({ name, samples }) => [name, mediansOf(samples)]));
    },
    async close() {
      await tab.close();
      server.close();
      closeTemplates();
    },
  };
}

/** Runs `sample`, which gives an object of figures, and gives the median of each after a warm-up. */
export async function medians(sample) {
  const samples = [];
  for (let run = 0; run < sampling.warmUps + sampling.runs; run++) samples.push(await sample());
  return mediansOf(samples);
}

function mediansOf(samples) {
  const median = (name) =>
    samples
      .slice(sampling.warmUps)
      .map((figures) => figures[name])
      .sort((a, b) => a - b)[sampling.runs >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(name)]));
}
