// What 0.1.0 promised, held against the packed library. Add to these lists, but take nothing out.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { openByClick, page } from '../support/browser.js';
import { inRoot } from '../support/paths.js';
import { servePictures } from '../support/pictures.js';
import { serveApp } from './bundle.js';
import { findErrors, PACKED, tsconfig, WORKSPACE } from './workspace.js';

const words = (text) => text.trim().split(/\s+/);

// `/kit` loads only under SvelteKit, where install.test.js runs it.
const EXPORTS = {
  '': words(
    `fullpage FullPage FullPageToggle FullpageState getFullpage lightbox Lightbox FullscreenState`,
  ),
  '/core': words('browserHistory createFullpage fullpageAll fullscreen'),
  '/effects': words('fade morph resize reveal spring warp'),
  '/element': words('FullPageElement fullpageAll'),
  '/frame': words('connectToHost hostFrames'),
};
const ELEMENT_ATTRIBUTES = words(`
  duration easing origin trigger native close-on-escape trap-focus lock-scroll exit-button label labels
  companions container history button-text button-label selector`);
const CUSTOM_PROPERTIES = words(`
  --fullpage-background --fullpage-scrim --fullpage-fit --fullpage-button-color --fullpage-button-background
  --fullpage-button-inset --fullpage-button-inset-block-start --fullpage-button-inset-block-end
  --fullpage-button-inset-inline-start --fullpage-button-inset-inline-end
  --lightbox-backdrop --lightbox-surface --lightbox-color`);
const ENVELOPE = { type: 'svelte-fullbleed', version: 1 };

const readProgram = (name) => readFileSync(inRoot('tests/package/released', name), 'utf8');
let app;

beforeAll(async () => {
  const entries = Object.keys(EXPORTS).map(
    (entry) => `'${entry}': await import('svelte-fullbleed${entry}')`,
  );
  const files = {
    'program.ts': readProgram('program.ts'),
    'Program.svelte': readProgram('Program.svelte'),
    'tsconfig.json': { ...tsconfig(), include: ['program.ts', 'Program.svelte'] },
    'main.js': `import { mount } from 'svelte';
      import * as program from './program';
      import Program from './Program.svelte';
      window.program = { ...program, show: () => mount(Program, { target: document.body }) };
      (async () => {
        window.entries = { ${entries} };
        window.lib = Object.assign({}, ...Object.values(entries));
      })();`,
  };
  const config = `import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };`;
  app = await serveApp('released', files, { config });
  servePictures(app);
  return app.close;
});

async function show(markup) {
  await page.goto(app.origin);
  await page.until(() => !!window.lib);
  await page.run((markup) => void (document.body.innerHTML = markup), markup);
}

test('a program written against it type-checks', async () => {
  expect(await findErrors(join(WORKSPACE, 'released'))).toEqual([]);
});

test('the entries have their exports, and the components mount', async () => {
  const { exports } = JSON.parse(readFileSync(join(PACKED, 'package.json'), 'utf8'));
  expect(exports).toHaveProperty(['./kit']);
  expect(exports).toHaveProperty(['./full-page.js'], './dist/full-page.js');
  await show('');
  for (const [entry, names] of Object.entries(EXPORTS)) {
    const found = await page.run((entry) => Object.keys(entries[entry]), entry);
    expect(found).toEqual(expect.arrayContaining(names));
  }
  await page.run(() => void program.show());
  await page.click('section.card button');
  await page.until(() => $('section.card').dataset.fullpage === 'open');
});

test('every option is accepted in each of its forms', async () => {
  await show('<div id="target"></div>');
  const refused = await page.run(() =>
    [...program.OPTIONS, { unknown: 1 }].flatMap((options) => {
      try {
        lib.createFullpage($('#target'), options).destroy();
        return [];
      } catch {
        return Object.keys(options);
      }
    }),
  );
  expect(refused).toEqual(['unknown']);
});

test('the element shows its state in attributes and events', async () => {
  await show(
    '<div id="target">Text</div><p id="bar" data-fullpage-dock="top">Bar</p><p hidden><b></b></p>',
  );
  await page.run(() => {
    window.fp = lib.createFullpage($('#target'), { companions: '#bar' });
    window.heard = [];
    $('#target').addEventListener('fullpagechange', ({ detail, bubbles }) =>
      heard.push({ ...detail, bubbles, attribute: $('#target').getAttribute('data-fullpage') }),
    );
    return fp.open();
  });
  await page.until(
    () => $('#bar').dataset.fullpageCompanion === 'top' && !!$('[data-fullpage-placeholder]'),
  );
  expect(
    await page.run(() => globalThis[Symbol.for('svelte-fullbleed')].layers[0].element.id),
  ).toBe('target');
  await page.click('[data-fullpage-button=exit]');
  await page.until(() => fp.phase === 'closed');
  expect(await page.run(() => heard)).toMatchObject(
    ['opening', 'open', 'closing', 'closed'].map((phase) => ({
      phase,
      isNative: false,
      bubbles: false,
      attribute: phase === 'closed' ? null : phase,
    })),
  );

  await openByClick({ native: true });
  expect(await page.run(() => $('#target').hasAttribute('data-fullpage-native'))).toBe(true);
  const errors = await page.run(() =>
    Promise.all(
      [document.createElement('div'), $('[hidden] b')].map(async (element) => {
        const heard = probe.record(element);
        await lib.createFullpage(element).open();
        return heard;
      }),
    ),
  );
  expect(errors).toEqual([['error detached'], ['error hidden']]);
});

test('the lightbox takes its options, and reads and sets its attributes', async () => {
  await show(`<article>
    <img src="/picture/90x60.png" data-src="/picture/900x600.png" data-caption="Dawn" id="dawn" alt="a">
    <a href="/picture/900x600" data-lightbox-type="image"><img src="/picture/90x60.png" alt="b"></a>
    <img src="/picture/90x60.png" data-lightbox-ignore alt="c">
    <img src="/picture/90x60.png" data-lightbox-group="other" alt="d"></article>`);
  await page.run(() => {
    lib.lightbox($('article'), program.LIGHTBOX_OPTIONS).destroy();
    lib.lightbox($('article'), { deepLink: 'photo', labels: { counter: '{index}/{count}' } });
  });
  await page.click('#dawn');
  await page.until(() => !!$('[data-lightbox-viewer][data-fullpage=open] img[src$="900x600.png"]'));
  expect(
    await page.run(() => [
      $('[data-lightbox-caption]').textContent.trim(),
      $('[data-lightbox-counter]').textContent.trim(),
      !!$('[data-lightbox-control=close]'),
      location.search,
    ]),
  ).toEqual(['Dawn', '1/2', true, '?photo=dawn']);
});

test('<full-page> has its attributes, and the styles read their custom properties', async () => {
  await show('');
  expect(await page.run(() => customElements.get('full-page').observedAttributes)).toEqual(
    expect.arrayContaining(ELEMENT_ATTRIBUTES),
  );
  const code = readdirSync(join(PACKED, 'dist'), { recursive: true })
    .filter((file) => /\.(js|svelte)$/.test(file))
    .map((file) => readFileSync(join(PACKED, 'dist', file), 'utf8'))
    .join();
  expect(code.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(CUSTOM_PROPERTIES));
});

test('a host answers the messages of version 1', async () => {
  await show(
    `<iframe srcdoc="<script>send = (message) => parent.postMessage(message, '*')</script>"></iframe>`,
  );
  await page.until(() => !!frames[0].send);
  await page.run(() => void lib.hostFrames({ duration: 0 }));
  const ask = (message) =>
    new Promise((resolve) => {
      frames[0].onmessage = ({ data }) => data.id === message.id && resolve(data);
      frames[0].send(message);
    });
  for (const [action, phase, isPageFullscreen = false] of [
    ['hello', 'closed'],
    ['open', 'open'],
    ['close', 'closed'],
    ['toggle', 'open'],
    ['escape', 'closed'],
    ['enter-page-fullscreen', 'closed', true],
    ['exit-page-fullscreen', 'closed'],
  ]) {
    await page.click([900, 600]);
    expect(await page.run(ask, { ...ENVELOPE, action, id: action })).toMatchObject({
      ...ENVELOPE,
      ...{ action: 'state', id: action, phase, isNative: false, isPageFullscreen },
    });
  }
});

test('a frame sends the messages of version 1, and follows the answers', async () => {
  await show('<iframe src="/"></iframe>');
  await page.until(() => !!frames[0].lib);
  await page.run((envelope) => {
    window.heard = [];
    addEventListener('message', ({ data, source }) => {
      heard.push(data);
      const phase = data.action === 'open' ? 'open' : 'closed';
      const state = { phase, isNative: false, isPageFullscreen: false };
      source.postMessage({ ...envelope, action: 'state', id: data.id, ...state }, origin);
    });
  }, ENVELOPE);
  const phases = await page.runIn('iframe', async () => {
    const host = lib.connectToHost({ timeout: 10_000 });
    await host.ready;
    const phases = [];
    for (const name of ['open', 'close', 'toggle', 'enterPageFullscreen', 'exitPageFullscreen']) {
      await host[name]();
      phases.push(host.phase);
    }
    return phases;
  });
  expect(phases.slice(0, 2)).toEqual(['open', 'closed']);
  const actions = words('hello open close toggle enter-page-fullscreen exit-page-fullscreen');
  expect(await page.run(() => heard)).toEqual(
    expect.arrayContaining(
      actions.map((action) => expect.objectContaining({ ...ENVELOPE, action })),
    ),
  );
});
