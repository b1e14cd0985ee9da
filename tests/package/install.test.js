// The package as a user gets it, in new apps outside the checkout.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { page } from '../support/browser.js';
import { examplesIn } from '../support/docs.js';
import { walkHistory } from '../support/kit-history.js';
import { servePictures } from '../support/pictures.js';
import { serve } from '../support/server.js';
import { asOurs, buildApp, BY_PNPM, expandAndClose, TOOLCHAIN, viteApp } from './new-app.js';
import { PACKED, run } from './workspace.js';

const { gitUrl, tarball } = inject('packed');
const [firstExample, kitExample, , moreExample] = examplesIn('README.md', 'svelte');

/** What the README's example uses of shadcn-svelte's card: a box that passes its props on. */
const CARD = {
  'src/routes/kit/card/box.svelte': `<script lang="ts">
      import type { HTMLAttributes } from 'svelte/elements';
      let { children, ...rest }: HTMLAttributes<HTMLDivElement> = $props();
    </script>
    <div {...rest}>{@render children?.()}</div>`,
  'src/routes/kit/card/index.ts': ['Root', 'Header', 'Title', 'Action', 'Content']
    .map((name) => `export { default as ${name} } from './box.svelte';`)
    .join(''),
};

test.each([
  ['pnpm from the packed file', BY_PNPM],
  ['npm from a git URL', `npm install "${gitUrl}"`],
])('a new Vite app runs the README’s first example, installed by %s', async (_, install) => {
  const { app } = await buildApp(viteApp(firstExample), TOOLCHAIN, install);
  const server = await serve(join(app, 'dist'));
  onTestFinished(server.close);
  await page.goto(server.origin);
  await expandAndClose('[data-fullpage-toggle]');
  expect(existsSync(join(app, 'node_modules/svelte-fullbleed/dist/full-page.js'))).toBe(true);
});

describe('a new SvelteKit 3 and Tailwind app, with the packed file installed by npm', () => {
  let server;
  let built;

  beforeAll(async () => {
    built = await buildApp(
      {
        ...CARD,
        'vite.config.js': `import adapter from '@sveltejs/adapter-static'; import { sveltekit } from '@sveltejs/kit/vite';
          import tailwind from '@tailwindcss/vite';
          export default { plugins: [tailwind(), sveltekit({ adapter: adapter(), prerender: { crawl: false } })] };`,
        'src/app.html':
          '<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
        'tsconfig.json': {
          extends: '$app/tsconfig',
          compilerOptions: { strict: true, checkJs: true },
          include: ['src'],
        },
        'src/app.css': "@import 'tailwindcss';",
        'src/routes/+layout.svelte':
          "<script>import '../app.css'; let { children } = $props();</script>{@render children()}",
        'src/routes/+layout.js': 'export const prerender = true;',
        'src/routes/next/+page.svelte': '<p>The next page</p>',
        'src/routes/+page.svelte': `<script>import { FullPage } from 'svelte-fullbleed'; import { kitHistory } from 'svelte-fullbleed/kit';</script>
          <p>Before</p><FullPage id="card" history={kitHistory({ param: 'card' })}><a id="onward" href="/next">Next</a></FullPage>`,
        // Its `load` keeps hydration waiting long after Svelte and the element have been imported.
        'src/routes/element/+page.js': `import 'svelte-fullbleed/element';
          export async function load() {
            Object.assign(globalThis, { rendered: globalThis.document?.querySelector('full-page') });
            await new Promise((resolve) => setTimeout(resolve, 300));
          }`,
        'src/routes/element/+page.svelte':
          '<script>let count = $state(0);</script><full-page><button onclick={() => count++}>{count}</button></full-page>',
        'src/routes/first/+page.svelte': firstExample,
        'src/routes/kit/+page.svelte': kitExample.replace('$lib/components/ui', '.'),
        'src/routes/second/+page.svelte': moreExample.replace(/\/\w+\.jpg/, '/picture/600x300.png'),
      },
      // Kit 3 needs Node 22, which this package puts on the path of the app's scripts.
      {
        ...TOOLCHAIN,
        ...asOurs('tailwindcss', '@tailwindcss/vite', 'svelte-check', 'typescript'),
        '@sveltejs/kit': '^3',
        '@sveltejs/adapter-static': '^4',
        node: '^22',
      },
    );
    server = await serve(join(built.app, 'build'));
    servePictures(server);
    return server.close;
  });

  async function go(path) {
    await page.goto(server.origin + path);
    await page.until(() => !!document.querySelector('#svelte-announcer'));
  }

  test('builds and type-checks the README’s examples with no warning', async () => {
    const { stdout } = await run('npx svelte-check --output machine', built.app);
    expect(stdout).toMatch(/COMPLETED [1-9]\d* FILES 0 ERRORS 0 WARNINGS/);
    expect(built.printed).not.toMatch(/svelte\.dev\/e\/|svelte-fullbleed.*warn/i);
  });

  test('runs the README’s cards and its article with pictures', async () => {
    await go('/first');
    await expandAndClose('[data-fullpage-toggle]');
    await go('/kit');
    await expandAndClose('[data-fullpage-toggle]');
    await go('/second');
    await expandAndClose('article img');
    await page.click('[data-fullpage-toggle]');
    await page.click('[data-fullpage-button=next]');
    await page.until(() => document.querySelector('[data-fullpage] h2').textContent === 'Orders');
  });

  test('hydrates a <full-page> that the server has rendered, and gives it its button', async () => {
    await go('/element');
    expect(await page.run(() => window.rendered === document.querySelector('full-page'))).toBe(
      true,
    );
    await expandAndClose('[data-fullpage-opener]');
  });

  test('keeps the address and the page in step with kitHistory', async () => {
    await go('/');
    await walkHistory(page, { card: '#card', from: '/', query: '?card=', to: '/next' });
  });
});

test('every entry has its types, for ESM and for a bundler', async () => {
  const { stdout } = await run(`attw "${tarball}" --profile esm-only --format ascii`, PACKED);
  expect(stdout).toContain('svelte-fullbleed/core');
});

test('the package holds the build, and nothing else', () => {
  expect(readdirSync(PACKED).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
});

test('the build imports no stylesheet', () => {
  const files = readdirSync(join(PACKED, 'dist'), { recursive: true });
  const importsCss = (file) =>
    /\.(js|svelte)$/.test(file) &&
    /\.css(\?\w+)?['"]/.test(readFileSync(join(PACKED, 'dist', file), 'utf8'));
  expect(files.filter((file) => file.endsWith('.css') || importsCss(file))).toEqual([]);
});
