// New apps outside the checkout, which install the package as a user does.
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inject } from 'vitest';
import { page } from '../support/browser.js';
import { examplesIn } from '../support/docs.js';
import { inRoot } from '../support/paths.js';
import { run, writeFiles } from './workspace.js';

const { scratch, tarball } = inject('packed');
const [commands] = examplesIn('README.md', 'sh');
export const [BY_NPM] = commands.match(/\bnpm install .*/);
export const [BY_PNPM] = commands.match(/pnpm add .*/);
export const MANIFEST = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));

/** These packages, in the versions that the project itself uses. */
export const asOurs = (...names) =>
  Object.fromEntries(names.map((name) => [name, MANIFEST.devDependencies[name]]));

export const TOOLCHAIN = asOurs('svelte', 'vite', '@sveltejs/vite-plugin-svelte');

/** The files of a Vite app that shows one component. */
export const viteApp = (component) => ({
  'index.html': '<!doctype html><body><script type="module" src="/main.js"></script>',
  'main.js':
    "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });",
  'App.svelte': component,
  'vite.config.js':
    "import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };",
});

/** Gives the app's folder, and what its build printed. */
export async function buildApp(files, dependencies, install = BY_NPM) {
  const app = writeFiles(mkdtempSync(join(scratch, 'app-')), {
    ...files,
    'package.json': { type: 'module', scripts: { build: 'vite build' }, dependencies },
    '.npmrc': 'audit=false\nfund=false\nprefer-offline=true',
  });
  cpSync(tarball, join(app, basename(tarball)));
  await run(install, app);
  const { stdout, stderr } = await run('npm run build', app);
  return { app, printed: stdout + stderr };
}

export async function expandAndClose(toggle) {
  await page.click(toggle);
  await page.until(
    () => document.querySelector('[data-fullpage=open]')?.offsetHeight === innerHeight,
  );
  await page.press('Escape');
  await page.until(() => !document.querySelector('[data-fullpage]'));
}
