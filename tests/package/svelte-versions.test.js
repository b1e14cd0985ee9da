// The oldest and the newest Svelte that the package allows, each in a new app.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { page } from '../support/browser.js';
import { examplesIn } from '../support/docs.js';
import { inRoot } from '../support/paths.js';
import { serve } from '../support/server.js';
import { asOurs, buildApp, expandAndClose, MANIFEST, TOOLCHAIN, viteApp } from './new-app.js';
import { run, tsconfig } from './workspace.js';

const RANGE = MANIFEST.peerDependencies.svelte;

const VERSIONS = {
  oldest: {
    packages: { svelte: RANGE.replace('^', ''), vite: '^7', '@sveltejs/vite-plugin-svelte': '^6' },
    setUps: [['jsdom']],
  },
  newest: {
    packages: { ...TOOLCHAIN, svelte: RANGE },
    setUps: [['jsdom'], ['happy-dom'], ['jsdom', 'async']],
  },
};

const copyOf = (folder, as) =>
  Object.fromEntries(
    readdirSync(inRoot(folder)).map((name) => [
      `${as}/${name}`,
      readFileSync(inRoot(folder, name), 'utf8'),
    ]),
  );

/** The component tests that use nothing but the package, as a user's would, and the manual's. */
const USERS_TESTS = '{tests/svelte/*.jsdom,manual/revenue}.test.js';

const FILES = {
  ...viteApp(examplesIn('README.md', 'svelte')[0]),
  ...copyOf('tests/svelte', 'tests/svelte'),
  ...copyOf('tests/fixtures/jsdom', 'tests/fixtures/jsdom'),
  ...copyOf('tests/package/app', 'app'),
  'manual/Revenue.svelte': examplesIn('README.md', 'svelte')[0],
  'manual/revenue.test.js': examplesIn('docs/recipes.md', 'js').at(-1),
  'tsconfig.json': { ...tsconfig(), files: ['app/Typed.svelte'] },
  'vitest.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
    import { svelteTesting } from '@testing-library/svelte/vite';
    export default ({ mode }) => ({
      plugins: [svelte(mode === 'async' ? { compilerOptions: { experimental: { async: true } } } : {}), svelteTesting()],
      test: { include: ['${USERS_TESTS}', ...(mode === 'async' ? ['app/*.spec.js'] : [])], testTimeout: 60000 },
    });`,
};

describe.each(Object.entries(VERSIONS))('the %s Svelte', (_, { packages, setUps }) => {
  let app;

  beforeAll(async () => {
    const tools = asOurs(
      'vitest',
      'jsdom',
      '@testing-library/svelte',
      'svelte-check',
      'typescript',
    );
    ({ app } = await buildApp(FILES, { ...packages, ...tools, 'happy-dom': '^21' }));
  });

  // Vite's plugin keeps quiet about packages, but webpack's loader prints every warning.
  test('compiles the package with no warning', () => {
    const { compile, compileModule } = createRequire(join(app, 'package.json'))('svelte/compiler');
    const dist = join(app, 'node_modules/svelte-fullbleed/dist');
    const files = readdirSync(dist, { recursive: true }).filter((it) =>
      /\.svelte(\.js)?$/.test(it),
    );
    const warnings = files.flatMap((filename) => {
      const source = readFileSync(join(dist, filename), 'utf8');
      const result = (filename.endsWith('.js') ? compileModule : compile)(source, { filename });
      return result.warnings.map(({ code }) => `${filename}: ${code}`);
    });
    expect(files).toContain(join('svelte', 'FullPage.svelte'));
    expect(warnings).toEqual([]);
  });

  test('type-checks the attachments and their events', async () => {
    const { stdout } = await run('npx svelte-check --tsconfig tsconfig.json --output machine', app);
    expect(stdout).toMatch(/COMPLETED [1-9]\d* FILES 0 ERRORS 0 WARNINGS/);
  });

  test.each(setUps)('runs a user’s tests with no mocks: %s %s', async (environment, mode) => {
    const command = `npx vitest run --environment ${environment} --mode ${mode ?? 'test'}`;
    const { stdout } = await run(`${command} --reporter verbose`, app);
    expect(stdout).toMatch(/✓ manual\/revenue\.test\.js/);
  });

  test('runs the README’s first example in a browser', async () => {
    const server = await serve(join(app, 'dist'));
    onTestFinished(server.close);
    await page.goto(server.origin);
    await expandAndClose('[data-fullpage-toggle]');
    expect(await page.run(() => document.activeElement.localName)).toBe('button');
  });
});
