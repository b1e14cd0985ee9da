// A Chromium with the benchmark's pages, and the clocks to time them by.
import { setTimeout } from 'node:timers/promises';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { launchPage } from '../../tests/support/page.js';
import { alias, inRoot } from '../../tests/support/paths.js';
import { servePictures } from '../../tests/support/pictures.js';
import { serve } from '../../tests/support/server.js';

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
  const page = await launchPage('chromium');
  await page.resize(1280, 800);
  const session = await page.tab.createCDPSession();
  // The thread's own time, so that the software compositor on the other core does not count.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const taskTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value * 1000;

  return {
    page,
    session,
    async load(script, body) {
      await page.goto(
        server.put(
          '/page',
          `<!doctype html><meta name="viewport" content="width=device-width">${body}<script type="module" src="/${script}.js"></script>`,
        ),
      );
      await setTimeout(300);
    },
    /** Milliseconds of main-thread tasks while `action` runs. */
    async cost(action) {
      const before = await taskTime();
      await action();
      return (await taskTime()) - before;
    },
    /** Waits for a fixed time, and then for whatever the page still has to draw. */
    async rest(milliseconds) {
      await setTimeout(milliseconds);
      await page.run(async () => {
        do await new Promise((done) => requestAnimationFrame(() => window.setTimeout(done)));
        while (
          document
            .getAnimations()
            .some(
              ({ playState, effect }) =>
                playState === 'running' && effect.getTiming().iterations === 1,
            )
        );
      });
    },
    /** From `start`, called as a frame begins, to the end of the first frame in which `isShown`. */
    firstFrame: (start, isShown = () => true) =>
      page.run(`async () => {
        await new Promise(requestAnimationFrame);
        const before = performance.now();
        (${start})();
        if (window.ready) await window.ready;
        for (;;) {
          await new Promise((done) => scheduler.postTask(done, { priority: 'user-blocking' }));
          if ((${isShown})()) return performance.now() - before;
          await new Promise(requestAnimationFrame);
        }
      }`),
    async close() {
      await page.close();
      server.close();
    },
  };
}

/** Runs `sample`, which gives an object of figures, and gives the median of each after a warm-up. */
export async function medians(sample) {
  const samples = [];
  for (let run = 0; run < WARM_UPS + RUNS; run++) samples.push(await sample());
  const median = (name) =>
    samples
      .slice(WARM_UPS)
      .map((figures) => figures[name])
      .sort((a, b) => a - b)[RUNS >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(name)]));
}
