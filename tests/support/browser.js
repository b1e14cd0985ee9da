// What every browser test starts from: a page, a server, and a way to put markup on the one from the other.
import { expect, inject, onTestFinished, test } from 'vitest';
import { BUNDLES } from '../fixtures/bundles.js';
import { buildFixtures, folderOf } from './builds.js';
import { launchPage } from './page.js';
import { inRoot } from './paths.js';
import { servePictures } from './pictures.js';
import { serve } from './server.js';

export const engine = inject('engine');
export const [WIDTH, HEIGHT] = [1000, 700];

/** For touch, media emulation and printing, which only Chromium's driver has. */
export const chromiumTest = test.runIf(engine === 'chromium');

export let page;
export let server;
let pages = 0;

export async function startServer() {
  const bundles = Object.keys(BUNDLES).map(folderOf);
  const started = await serve(...bundles, inRoot('tests/fixtures/public'), inRoot('static'));
  started.onRequest((path) => {
    buildFixtures(...Object.keys(BUNDLES).filter((name) => BUNDLES[name].address === path));
  });
  servePictures(started);
  return started;
}

export async function start() {
  server = await startServer();
  page = await launchPage(engine, { keepsBrowser: true });
}

export async function stop() {
  await page?.close();
  server?.close();
}

/** Serves a document that has the probe and the library, and returns its address. */
export function publish(
  body,
  { css = '', html = '', head = '', script = 'library', headers, on = server } = {},
) {
  // Now, so that the browser's time limit for loading does not run meanwhile.
  if (script in BUNDLES) buildFixtures(script);
  const name = `/page-${++pages}`;
  on.put(`${name}.css`, `body { font: 16px/1.5 sans-serif } ${css}`);
  return on.put(
    name,
    `<!doctype html><html lang="en" ${html}><meta name="viewport" content="width=device-width">
    <title>Test</title><link rel="icon" href="/icon.svg"><script src="/probe.js"></script>${head}
    <link rel="stylesheet" href="${name}.css">${script && `<script type="module" src="/${script}.js"></script>`}
    <body>${body}</body></html>`,
    headers,
  );
}

export async function visit(body, settings) {
  const address = publish(body, settings);
  await page.goto(address);
  await page.until(
    () => window.probe && (window.lib || !document.querySelector('script[type=module]')),
  );
  return address;
}

/** A motion of a few frames. Drawing frames with no GPU is most of what a test costs. */
export const BRIEF = { duration: 70 };

/** Visits a page, and makes `fp` the controller of its `#target`. `pace: {}` gives the default motion. */
export async function visitTarget(body, { options, pace = BRIEF, ...settings } = {}) {
  await visit(body, settings);
  await page.run((options) => void (window.fp = lib.createFullpage($('#target'), options)), {
    ...pace,
    ...options,
  });
}

/** Visits a page that is the component `tests/fixtures/pages/<name>.svelte`. */
export async function visitComponent(name, props = {}, settings) {
  await visit('<div id="app"></div>', { script: 'components', ...settings });
  await page.run((name, props) => lib.show(name, props), name, props);
}

export const reaches = (phase) => page.until((phase) => fp.phase === phase, phase);

export const CLEAN = { moved: [], covers: true, onTop: true, changed: [] };

/** Nothing behind moves in flight; open, it covers the window; closed, all is as it was. */
export async function expectRoundTrip() {
  expect(await page.run(() => probe.roundTrip(fp, $('#target')))).toEqual(CLEAN);
}

/** Opens `fp` by a real click, which real fullscreen needs. */
export async function openByClick({ native = false } = {}) {
  await page.run((native) => {
    fp.update?.({ native });
    addEventListener('click', (event) => (event.stopPropagation(), fp.open()), {
      once: true,
      capture: true,
    });
  }, native);
  await page.click([2, 2]);
  await page.until((native) => fp.phase === 'open' && fp.isNative === native, native);
  if (native) await page.run(() => probe.steady());
}

/** Until the test ends. Only Chromium can, and only past Puppeteer, which does not know the feature. */
export async function forceColours(scheme = 'light') {
  const session = await page.tab.createCDPSession();
  onTestFinished(() => session.detach());
  await session.send('Emulation.setEmulatedMedia', {
    features: [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-color-scheme', value: scheme },
    ],
  });
}
