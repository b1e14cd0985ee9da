import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { ENGINES, findEngine } from './tests/support/engines.js';
import { alias } from './tests/support/paths.js';

const isCI = process.env.CI === 'true';

const project = (name, include, test, plugins = []) => ({
  plugins: [svelte({ configFile: false }), ...plugins],
  resolve: { alias },
  test: {
    name,
    chaiConfig: { truncateThreshold: 0 },
    include: [`tests/${include}.test.js`],
    ...test,
  },
});

// In CI a missing engine gets its project all the same, and fails.
const engines = Object.keys(ENGINES).filter((name) => isCI || findEngine(name));

const inBrowser = (engine) => ({ provide: { engine }, testTimeout: 90_000, hookTimeout: 600_000 });

export default defineConfig({
  test: {
    // One browser at a time: two would fight over focus, fullscreen and frames.
    maxWorkers: 1,
    reporters: [isCI ? 'default' : 'dot', './tests/support/summary.js'],
    projects: [
      project('unit', 'unit/**/*'),
      project('component', 'component/**/*', { environment: 'jsdom' }, [svelteTesting()]),
      ...engines.map((engine) => project(engine, 'browser/**/*', inBrowser(engine))),
      // Other people's libraries are tried in Chromium, and in every engine by `*.engines.test.js`.
      ...engines.map((engine) =>
        engine === 'chromium'
          ? project('libraries', 'libraries/*/*', inBrowser(engine))
          : project(`libraries-${engine}`, 'libraries/*/*.engines', inBrowser(engine)),
      ),
      project('package', 'package/*', {
        provide: { engine: engines[0] },
        testTimeout: 600_000,
        hookTimeout: 600_000,
      }),
    ],
  },
});
