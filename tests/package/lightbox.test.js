// `svelte-fullbleed/lightbox` as packed, in an app where Svelte is not installed.
import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { page } from '../support/browser.js';
import { servePictures } from '../support/pictures.js';
import { serve } from '../support/server.js';
import { PACKED, run, tsconfig, writeFiles } from './workspace.js';

const GALLERY = ['a', 'b']
  .map((name) => `<img alt="${name}" src="/picture/300x200-${name}.png">`)
  .join('');
const pageWith = (scripts) => `<!doctype html><div id="photos">${GALLERY}</div>${scripts}`;

/** Outside the checkout, so that no import can find the project's own Svelte. */
function createApp(files) {
  const app = writeFiles(mkdtempSync(join(inject('packed').scratch, 'plain-')), files);
  cpSync(PACKED, join(app, 'node_modules/svelte-fullbleed'), { recursive: true });
  return app;
}

async function openAndStep(folder) {
  const server = await serve(folder);
  onTestFinished(server.close);
  servePictures(server);
  await page.goto(server.origin);
  await page.click('img[role=button]');
  await page.click('[data-lightbox-strip] [data-index="1"]');
  return page.until(
    () => document.querySelector('[data-lightbox-counter]').textContent === '2 of 2',
  );
}

test('runs from a bundler, with its types', async () => {
  const app = createApp({
    'index.html': pageWith('<script type="module" src="/main.ts"></script>'),
    'main.ts': `import { createLightbox, type LightboxController } from 'svelte-fullbleed/lightbox';
      const gallery: LightboxController = createLightbox(document.body, { thumbnails: true });
      // @ts-expect-error There is no such place.
      export const mistake = () => gallery.update({ captions: 'above' });`,
    'tsconfig.json': { ...tsconfig({ types: [], skipLibCheck: false }), files: ['main.ts'] },
  });
  await run('tsc && vite build', app);
  expect(await openAndStep(join(app, 'dist'))).toBe(true);
});

test.each([
  [
    'one script tag',
    '<script src="DIST/lightbox.js"></script><script>const { createLightbox } = Fullbleed;',
  ],
  [
    'a module',
    '<script type="module">import { createLightbox } from "DIST/standalone/lightbox.js";',
  ],
])('runs from %s, with no bundler', async (_, start) => {
  const script = `${start} createLightbox(photos, { thumbnails: true })</script>`;
  const app = createApp({
    'index.html': pageWith(script.replace('DIST', '/node_modules/svelte-fullbleed/dist')),
  });
  expect(await openAndStep(app)).toBe(true);
});
