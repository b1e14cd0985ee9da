// Builds and serves the benchmark's pages, and takes the samples.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { alias, inRoot } from '../../tests/support/paths.js';
import { servePictures } from '../../tests/support/pictures.js';
import { serve } from '../../tests/support/server.js';
import { openDesk } from './desk.js';

export const RUNS = 7;
const WARM_UPS = 2;

export async function openLab() {
  const outDir = inRoot('.cache/bench');
  for (const name of ['element', 'lightbox']) {
    await build({
      configFile: false,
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
  const desk = await openDesk(server);

  return {
    ...desk,
    /**
     * Gives each way's medians. Each has a browser of its own, and they take turns, so that a slow
     * spell of the machine falls on all alike.
     */
    async compare(ways, prepare, sample) {
      const entrants = [];
      try {
        for (const way of ways) {
          entrants.push({ way, desk: await openDesk(server), samples: [] });
          await prepare(entrants.at(-1).desk, way);
        }
        for (let run = 0; run < WARM_UPS + RUNS; run++)
          for (const { way, desk, samples } of entrants) samples.push(await sample(desk, way));
      } finally {
        for (const { desk } of entrants) await desk.close();
      }
      return Object.fromEntries(entrants.map(({ way, samples }) => [way, mediansOf(samples)]));
    },
    async close() {
      await desk.close();
      server.close();
    },
  };
}

/** Runs `sample`, which gives an object of figures, and gives the median of each after a warm-up. */
export async function medians(sample) {
  const samples = [];
  for (let run = 0; run < WARM_UPS + RUNS; run++) samples.push(await sample());
  return mediansOf(samples);
}

function mediansOf(samples) {
  const median = (name) =>
    samples
      .slice(WARM_UPS)
      .map((figures) => figures[name])
      .sort((a, b) => a - b)[RUNS >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(name)]));
}
