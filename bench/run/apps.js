// The smallest app that uses each library, built by Vite and served gzipped, as a visitor gets it.
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { launchPage } from '../../tests/support/page.js';
import { alias, inRoot } from '../../tests/support/paths.js';
import { servePictures } from '../../tests/support/pictures.js';
import { serve } from '../../tests/support/server.js';

const CARD = '<div id="root" style="width: 400px"><h2>Title</h2><p id="opener">Text</p></div>';
const CHART =
  '<div style="height: 200px"><canvas style="width: 100%; height: 100%"></canvas></div>';
const ACTION = `import { fullpage } from 'svelte-fullbleed'; fullpage(root, { trigger: 'click' });`;
const SELECTOR = `import { fullpage } from 'svelte-fullbleed'; fullpage(root, { selector: 'pre, table' });`;
const link = (at) =>
  `<a href="/picture/900x600-${at}.png" data-img="/picture/900x600-${at}.png" data-pswp-width="900" data-pswp-height="600" data-width="900" data-height="600"><img src="/picture/180x120-${at}.png" alt=""></a>`;
const GALLERY = `<div id="root">${[0, 1, 2].map(link).join('')}</div>`;
const EXIT = '[data-fullpage-button=exit]';

/** Each has its markup, its script, and the clicks of a visit by pointer. */
export const APPS = {
  fullpage: {
    body: CARD,
    source: ACTION,
    clicks: ['#opener', EXIT],
  },
  'fullpage, with a chart': {
    body: CARD.replace('</p>', `</p>${CHART}`),
    source: ACTION,
    clicks: ['#opener', EXIT],
  },
  'selector, before its first match': { body: CARD, source: SELECTOR },
  selector: {
    body: CARD.replace('</p>', '</p><pre>Code</pre>'),
    source: SELECTOR,
    clicks: ['[data-fullpage-button=expand]', EXIT],
  },
  FullPage: {
    body: CARD,
    source: `import { mount } from 'svelte'; import { FullPage } from 'svelte-fullbleed'; mount(FullPage, { target: root });`,
    clicks: ['[data-fullpage-toggle]', '[data-fullpage-toggle]'],
  },
  createFullpage: {
    body: CARD,
    source: `import { createFullpage } from 'svelte-fullbleed/core'; createFullpage(root, { trigger: 'click' });`,
    clicks: ['#opener', EXIT],
  },
  lightbox: {
    body: GALLERY,
    source: `import { lightbox } from 'svelte-fullbleed'; lightbox(root);`,
    clicks: ['img', '[data-lightbox-control=next]', '[data-lightbox-control=close]'],
  },
  warp: { source: `import { warp } from 'svelte-fullbleed/effects'; window.used = warp;` },
  'vue-fullscreen': { source: `import { api } from 'vue-fullscreen'; window.used = api;` },
  PhotoSwipe: {
    body: GALLERY,
    source: `import Loader from 'photoswipe/lightbox';
      const pswpModule = () => import('photoswipe/style.css').then(() => import('photoswipe'));
      new Loader({ gallery: root, children: 'a', pswpModule }).init();`,
    clicks: ['img', '.pswp__button--arrow--next', '.pswp__button--close'],
  },
  'bigger-picture': {
    source: `import used from 'bigger-picture/vanilla'; import 'bigger-picture/css'; window.used = used;`,
  },
  'medium-zoom': { source: `import used from 'medium-zoom'; window.used = used;` },
};

/** The app has Svelte or Vue anyway, so they get a file of their own, which is not counted. */
const FRAMEWORK = { name: 'framework', test: /node_modules.(svelte|vue|@vue|esm-env|clsx)[\\/]/ };

async function buildApp(source) {
  const id = inRoot('bench/entry.js');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    mode: 'production',
    resolve: { alias },
    plugins: [
      svelte({ configFile: false, compilerOptions: { dev: false } }),
      {
        name: 'entry',
        resolveId: (name) => (name === id ? id : null),
        load: (name) => (name === id ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: { polyfill: false },
      rolldownOptions: { input: id, output: { codeSplitting: { groups: [FRAMEWORK] } } },
    },
  });
  return output;
}

/** Serves an app. `visit()` opens it in a new browser, and `fetched()` lists the library's files that have been asked for. */
export async function serveApp({ source, body = '' }) {
  const files = await buildApp(source);
  const server = await serve();
  const sizes = new Map();
  servePictures(server);
  for (const { fileName, name, code, source } of files) {
    const zipped = gzipSync(code ?? source, { level: 9 });
    server.put(`/${fileName}`, zipped, { 'content-encoding': 'gzip' });
    if (name !== FRAMEWORK.name) sizes.set(`/${fileName}`, zipped.length);
  }
  const entry = files.find(({ isEntry }) => isEntry);
  const styles = [...entry.viteMetadata.importedCss].map(
    (name) => `<link rel="stylesheet" href="/${name}">`,
  );
  const script = `<script type="module" src="/${entry.fileName}"></script>`;
  const address = server.put('/', `<!doctype html>${styles.join('')}<body>${body}${script}`);
  return {
    async visit() {
      const page = await launchPage('chromium');
      // A pointer that lay over the page would start the fetching.
      await page.goto(server.put('/before', '<!doctype html>'));
      await page.input([['move', -9, -9]]);
      await page.goto(address);
      return page;
    },
    sizes,
    requests: server.requests,
    fetched: () => [...sizes].filter(([path]) => server.requests.includes(path)),
    close: server.close,
  };
}
