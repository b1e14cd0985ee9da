import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { ENGINES, EXTRAS, findEngine } from './tests/support/engines.js';
import { alias } from './tests/support/paths.js';

const isCI = process.env.CI === 'true';

/** The folders of `tests` that are not a subject of the library, and have a project of their own. */
const OTHER_SUITES = 'libraries|package|screen-reader|site';
const IN_BROWSER = '+([^.])';
const QUICK = `!(${OTHER_SUITES})/${IN_BROWSER}`;
const SLOW = '*/*.slow';
const SITE = `site/${IN_BROWSER}`;

const project = (name, include, test, plugins = []) => ({
  plugins: [svelte({ configFile: false }), ...plugins],
  resolve: { alias },
  // In a git work tree, node_modules may be a link to a folder outside it.
  server: { fs: { strict: false } },
  test: {
    name,
    chaiConfig: { truncateThreshold: 0 },
    include: [include].flat().map((pattern) => `tests/${pattern}.test.js`),
    ...test,
  },
});

// In CI a missing engine gets its project all the same, and fails.
const engines = Object.keys(ENGINES).filter((name) => isCI || findEngine(name));

const onPages = (engine) => ({
  provide: { engine },
  // One engine after another, since a file may build into the same folder in each.
  sequence: { groupOrder: engines.indexOf(engine) },
  // A worker keeps its modules, and so its browser, from one file to the next.
  isolate: false,
  setupFiles: 'tests/support/hooks.js',
  testTimeout: 90_000,
  hookTimeout: 600_000,
});

// Orca refuses to run twice, so each browser and each file has its turn, after all else.
const withOrca = (engine, index) =>
  project(`orca-${engine}`, 'screen-reader/*', {
    provide: { engine },
    sequence: { groupOrder: engines.length + index + 1 },
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 600_000,
  });

const spoken = ['chromium', 'firefox'].filter(
  (engine) => isCI || (EXTRAS.orca.find() && findEngine(engine, true)),
);

export default defineConfig({
  test: {
    // Each worker has a browser of its own, with its own focus and screen.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    reporters: [isCI ? 'default' : 'dot', './tests/support/summary.js'],
    projects: [
      project('unit', '*/*.unit'),
      project('jsdom', '*/*.jsdom', { environment: 'jsdom' }, [svelteTesting()]),
      // Soaks and long sequences are `*.slow.test.js`, which `npm test` leaves out.
      // Other people's libraries are tried in Chromium, and in every engine by `*.engines.test.js`.
      ...engines.flatMap((engine) =>
        engine === 'chromium'
          ? [
              project(engine, QUICK, onPages(engine)),
              project('slow', SLOW, onPages(engine)),
              project('libraries', 'libraries/*/*', onPages(engine)),
              project('site', SITE, onPages(engine)),
            ]
          : project(engine, [QUICK, SLOW, 'libraries/*/*.engines', SITE], onPages(engine)),
      ),
      ...spoken.map(withOrca),
      project('package', 'package/*', {
        ...onPages(engines[0]),
        globalSetup: 'tests/package/pack.js',
        testTimeout: 600_000,
      }),
    ],
  },
});
