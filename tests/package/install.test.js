// The package as a user gets it, in new apps outside the checkout.
import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { walkHistory } from '../support/kit-history.js';
import { launchPage } from '../support/page.js';
import { inRoot, root } from '../support/paths.js';
import { serve } from '../support/server.js';

const engine = inject('engine');
const { devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
const [, firstExample] = readFileSync(inRoot('README.md'), 'utf8').match(/```svelte\n(.*?)```/s);

let scratch;
let page;

// Without what npm and Vitest have set for this project's own run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|VITEST.*|npm_(package|lifecycle|config_local).*)$/.test(name),
  ),
);
const run = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'fullbleed-'));
  page = engine && (await launchPage(engine));
});

afterAll(async () => {
  await page?.close();
  rmSync(scratch, { recursive: true, force: true });
});

let tarball;
function pack() {
  tarball ??= join(
    scratch,
    run(`npm pack --silent --pack-destination "${scratch}"`, root).trim().split('\n').at(-1),
  );
  return tarball;
}

/** A repository of the files as they are now, committed or not. */
function repository() {
  const copy = join(scratch, 'repository');
  const files = run('git ls-files -z --cached --others --exclude-standard', root).split('\0');
  for (const file of files.filter((file) => file && existsSync(inRoot(file))))
    cpSync(inRoot(file), join(copy, file));
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    copy,
  );
  return `git+${pathToFileURL(copy)}`;
}

function buildApp(files, dependencies, source) {
  const app = mkdtempSync(join(scratch, 'app-'));
  const manifest = { type: 'module', scripts: { build: 'vite build' }, dependencies };
  for (const [name, text] of Object.entries({
    ...files,
    'package.json': JSON.stringify(manifest),
  })) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
  run(`npm install --no-audit --no-fund "${source}"`, app);
  run('npm run build', app);
  return app;
}

const toolchain = Object.fromEntries(
  ['svelte', 'vite', '@sveltejs/vite-plugin-svelte'].map((name) => [name, devDependencies[name]]),
);

test.runIf(engine).each([
  ['npm pack', pack],
  ['a git URL', repository],
])('a new Vite app runs the README’s first example, installed from %s', async (_, source) => {
  const app = buildApp(
    {
      'index.html': '<!doctype html><body><script type="module" src="/main.js"></script>',
      'main.js':
        "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });",
      'App.svelte': firstExample,
      'vite.config.js':
        "import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };",
    },
    toolchain,
    source(),
  );
  const server = await serve(join(app, 'dist'));
  await page.goto(server.origin);
  await page.click('[data-fullpage-toggle]');
  await page.until(
    () => document.querySelector('[data-fullpage=open]')?.offsetHeight === innerHeight,
  );
  await page.press('Escape');
  await page.until(() => !document.querySelector('[data-fullpage]'));
  server.close();
  expect(existsSync(join(app, 'node_modules/svelte-fullbleed/dist/full-page.js'))).toBe(true);
});

test.runIf(engine)('kitHistory works under SvelteKit 3', async () => {
  const app = buildApp(
    {
      'vite.config.js': `import adapter from '@sveltejs/adapter-static'; import { sveltekit } from '@sveltejs/kit/vite';
        export default { plugins: [sveltekit({ adapter: adapter() })] };`,
      'src/app.html':
        '<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+layout.js': 'export const prerender = true;',
      'src/routes/next/+page.svelte': '<p>The next page</p>',
      'src/routes/+page.svelte': `<script>import { FullPage } from 'svelte-fullbleed'; import { kitHistory } from 'svelte-fullbleed/kit';</script>
        <p>Before</p><FullPage id="card" history={kitHistory({ param: 'card' })}><a id="onward" href="/next">Next</a></FullPage>`,
    },
    // Kit 3 needs Node 22, which this package puts on the path of the app's scripts.
    { ...toolchain, '@sveltejs/kit': '^3', '@sveltejs/adapter-static': '^4', node: '^22' },
    pack(),
  );
  const server = await serve(join(app, 'build'));
  await page.goto(server.origin);
  await page.until(() => !!document.querySelector('#svelte-announcer'));
  await walkHistory(page, { card: '#card', from: '/', query: '?card=', to: '/next' });
  server.close();
});
