// The package as a user gets it, in new apps outside the checkout.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { page } from '../support/browser.js';
import { examplesIn } from '../support/docs.js';
import { walkHistory } from '../support/kit-history.js';
import { inRoot } from '../support/paths.js';
import { servePictures } from '../support/pictures.js';
import { serve } from '../support/server.js';
import { PACKED, run, writeFiles } from './workspace.js';

const { scratch, gitUrl, tarball } = inject('packed');
const { devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
const [firstExample, secondExample] = examplesIn('README.md', 'svelte');
const [commands] = examplesIn('README.md', 'sh');
const [BY_NPM] = commands.match(/\bnpm install .*/);
const [BY_PNPM] = commands.match(/pnpm add .*/);

const toolchain = Object.fromEntries(
  ['svelte', 'vite', '@sveltejs/vite-plugin-svelte'].map((name) => [name, devDependencies[name]]),
);

async function buildApp(files, dependencies, install) {
  const app = writeFiles(mkdtempSync(join(scratch, 'app-')), {
    ...files,
    'package.json': { type: 'module', scripts: { build: 'vite build' }, dependencies },
    '.npmrc': 'audit=false\nfund=false\nprefer-offline=true',
  });
  cpSync(tarball, join(app, basename(tarball)));
  await run(install, app);
  await run('npm run build', app);
  return app;
}

async function expandAndClose(toggle) {
  await page.click(toggle);
  await page.until(
    () => document.querySelector('[data-fullpage=open]')?.offsetHeight === innerHeight,
  );
  await page.press('Escape');
  await page.until(() => !document.querySelector('[data-fullpage]'));
}

test.each([
  ['pnpm from the packed file', BY_PNPM],
  ['npm from a git URL', `npm install "${gitUrl}"`],
])('a new Vite app runs the README’s first example, installed by %s', async (_, install) => {
  const app = await buildApp(
    {
      'index.html': '<!doctype html><body><script type="module" src="/main.js"></script>',
      'main.js':
        "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });",
      'App.svelte': firstExample,
      'vite.config.js':
        "import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };",
    },
    toolchain,
    install,
  );
  const server = await serve(join(app, 'dist'));
  onTestFinished(server.close);
  await page.goto(server.origin);
  await expandAndClose('[data-fullpage-toggle]');
  expect(existsSync(join(app, 'node_modules/svelte-fullbleed/dist/full-page.js'))).toBe(true);
});

describe('a new SvelteKit 3 app, with the packed file installed by npm', () => {
  let server;

  beforeAll(async () => {
    const app = await buildApp(
      {
        'vite.config.js': `import adapter from '@sveltejs/adapter-static'; import { sveltekit } from '@sveltejs/kit/vite';
          export default { plugins: [sveltekit({ adapter: adapter(), prerender: { crawl: false } })] };`,
        'src/app.html':
          '<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
        'src/routes/+layout.js': 'export const prerender = true;',
        'src/routes/next/+page.svelte': '<p>The next page</p>',
        'src/routes/+page.svelte': `<script>import { FullPage } from 'svelte-fullbleed'; import { kitHistory } from 'svelte-fullbleed/kit';</script>
          <p>Before</p><FullPage id="card" history={kitHistory({ param: 'card' })}><a id="onward" href="/next">Next</a></FullPage>`,
        'src/routes/first/+page.svelte': firstExample,
        'src/routes/second/+page.svelte': secondExample.replace(
          /\/\w+\.jpg/,
          '/picture/600x300.png',
        ),
      },
      // Kit 3 needs Node 22, which this package puts on the path of the app's scripts.
      { ...toolchain, '@sveltejs/kit': '^3', '@sveltejs/adapter-static': '^4', node: '^22' },
      BY_NPM,
    );
    server = await serve(join(app, 'build'));
    servePictures(server);
    return server.close;
  });

  async function go(path) {
    await page.goto(server.origin + path);
    await page.until(() => !!document.querySelector('#svelte-announcer'));
  }

  test('runs the README’s card and its article with pictures', async () => {
    await go('/first');
    await expandAndClose('[data-fullpage-toggle]');
    await go('/second');
    await expandAndClose('article img');
    await page.click('[data-fullpage-toggle]');
    await page.click('[data-fullpage-button=next]');
    await page.until(() => document.querySelector('[data-fullpage] h2').textContent === 'Orders');
  });

  test('keeps the address and the page in step with kitHistory', async () => {
    await go('/');
    await walkHistory(page, { card: '#card', from: '/', query: '?card=', to: '/next' });
  });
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
