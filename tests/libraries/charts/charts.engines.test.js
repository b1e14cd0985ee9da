import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { engine, page } from '../../support/browser.js';
import { inRoot } from '../../support/paths.js';
import { readRecipes } from './recipes.js';
import { serveScenes } from './support.js';

const DESKTOP = [1280, 720];
// WebKitGTK's window cannot be as narrow as a phone.
const PHONE = engine === 'webkit' ? [500, 844] : [390, 844];

let server;
beforeAll(async () => void (server = await serveScenes('scenes')));
afterAll(() => server.close());

/** Shows a scene, and notes how its card stands once `drawing` is there. */
async function show(query, drawing, size = DESKTOP, origin = server.origin) {
  await page.resize(...size);
  await page.goto(`${origin}/?${new URLSearchParams(query)}`);
  await page.run(async () => {
    // Spelt so that the test runner leaves the import alone.
    const load = new Function('source', 'return import(source)');
    await Promise.all([load('/probe.js'), load('/fill-rules.js'), shown]);
    window.card = $('.card');
    // What libraries say of themselves, such as that WebGL runs in software.
    console.warn = () => {};
  });
  await page.until((drawing) => probe.box(drawing)[3] > 100, drawing);
  return page.run(async (drawing) => {
    await fillRules.comesToRest(card, 10);
    probe.errors.splice(0);
    window.brokenRules = fillRules.note(card);
    return { card: probe.box(card), drawing: probe.box(drawing), window: innerHeight };
  }, drawing);
}

async function open() {
  await page.click('[data-fullpage-toggle]');
  await page.until(() => card.dataset.fullpage === 'open');
}

async function expectRulesKept() {
  await page
    .until(async () => (await fillRules.comesToRest(card)) && !brokenRules().length)
    .catch(() => {});
  expect(await page.run(() => brokenRules())).toEqual([]);
}

async function expectFilled(drawing, closed) {
  const least = closed.drawing[3] + 0.9 * (closed.window - closed.card[3]) - 10;
  await page.until((drawing, least) => probe.box(drawing)[3] >= least, drawing, least);
  await expectRulesKept();
  expect(await page.run((drawing) => probe.box(drawing)[3], drawing)).toBeGreaterThanOrEqual(least);
}

async function expectToGoBack(drawing, closed) {
  await page.click('[data-fullpage-toggle]');
  await page.until(() => !card.dataset.fullpage);
  const read = () => page.run((it) => [probe.box(card), probe.box(it)], drawing);
  await expect.poll(read, { timeout: 15_000 }).toEqual([closed.card, closed.drawing]);
}

/** A drawing whose box is as wide as it is high, in the middle of the window. */
async function expectCentredSquare(selector) {
  await page.until((it) => Math.abs(probe.box(it)[2] - probe.box(it)[3]) <= 2, selector);
  await expectRulesKept();
  const [[left, top, width, height], across, down] = await page.run(
    (it) => [probe.box(it), innerWidth, innerHeight],
    selector,
  );
  expect(Math.abs(left + width / 2 - across / 2)).toBeLessThanOrEqual(2);
  expect(Math.abs(top + height / 2 - down / 2)).toBeLessThan(40);
  expect(width).toBeGreaterThan(Math.min(across, down) * 0.8);
}

describe('LayerChart', () => {
  test.each([
    ['in a wrapper of 260 px', { wrapper: 'pixels' }],
    ['on a canvas in a wrapper of 260 px', { wrapper: 'pixels', layer: 'canvas' }, 'canvas'],
    ['in a flexible wrapper of a tile', { wrapper: 'flexible', card: 'tile' }],
    ['over a legend in a card that clips', { wrapper: 'pixels', card: 'clipping', footer: 1 }],
    ['in a wrapper with a ratio, over a footer', { wrapper: 'video', footer: 1 }],
    ['in a wrapper with a ratio, on a phone', { wrapper: 'video', footer: 1 }, 'svg', PHONE],
  ])('fills the window %s, and goes back', async (_, props, drawing = 'svg', size = DESKTOP) => {
    const closed = await show({ scene: 'LayerChart', ...props }, drawing, size);
    await open();
    await expectFilled(drawing, closed);
    await expectToGoBack(drawing, closed);
  });

  test('is fitted when the code of fill comes after it has outgrown the window', async () => {
    const assets = inRoot('.cache/scenes/assets');
    const chunk = readdirSync(assets).find((name) => /^fill-[^.]*\.js$/.test(name));
    const requested = new Promise((resolve) => server.routes.set(`/assets/${chunk}`, resolve));
    onTestFinished(() => server.routes.delete(`/assets/${chunk}`));
    // Another origin: WebKit has the chunk in its memory cache from earlier tests, and would not request it.
    const origin = server.origin.replace('127.0.0.1', 'localhost');
    const scene = { scene: 'LayerChart', wrapper: 'video', footer: 1 };
    const closed = await show(scene, 'svg', DESKTOP, origin);
    await open();
    await page.until(() => probe.box('svg')[2] > 1200);
    (await requested)
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(readFileSync(`${assets}/${chunk}`));
    await expectFilled('svg', closed);
    await expectToGoBack('svg', closed);
  });

  test.each([
    ['a radar chart on a phone', { type: 'radar', wrapper: 'square' }, PHONE],
    ['a pie in a capped square', { type: 'pie', wrapper: 'capped' }, DESKTOP],
  ])('keeps %s whole, and centres it', async (_, props, size) => {
    await show({ scene: 'LayerChart', ...props }, 'svg', size);
    await open();
    await expectCentredSquare('#box');
  });

  test('takes height back from a radar chart that outgrows a narrow window', async () => {
    await show({ scene: 'LayerChart', type: 'radar', wrapper: 'pixels' }, 'svg', PHONE);
    await open();
    await page.until(() => probe.box('#box')[3] < innerWidth);
    await expectRulesKept();
  });
});

test('SveltePlot’s tooltip answers on its dot', async () => {
  await show({ scene: 'SveltePlot' }, 'svg');
  await open();
  await page.until(() => probe.box('svg')[2] > 1200 && probe.box('.plot-body')[3] < 280);
  await expectRulesKept();
  const dot = await page.locate('.dot path:nth-child(3)');
  await page.input([
    ['move', dot[0] - 1, dot[1]],
    ['move', ...dot],
  ]);
  await page.until(() => $('output').textContent === '9');
  const [left, top] = await page.run(() => probe.box('.svelteplot-tooltip'));
  expect(Math.hypot(left - dot[0], top - dot[1])).toBeLessThan(3);
});

// Firefox has no WebGL here.
test.skipIf(engine === 'firefox')(
  'Threlte’s canvas has its full size at every opening',
  async () => {
    const closed = await show({ scene: 'Threlte' }, 'canvas');
    for (let opening = 0; opening < 3; opening++) {
      await open();
      await expectFilled('canvas', closed);
      await page.until(() => Math.abs($('canvas').height - $('#box').clientHeight) <= 1);
      await expectToGoBack('canvas', closed);
    }
  },
);

test.each(['horizontal', 'vertical'])(
  'PaneForge’s %s panes fill, and can be resized',
  async (direction) => {
    const closed = await show({ scene: 'Panes', direction }, '#box');
    await open();
    await expectFilled('[data-pane-group]', closed);
    const area = () => page.run(() => probe.box('#first')[2] * probe.box('#first')[3]);
    const before = await area();
    const [x, y] = await page.locate('#resizer');
    await page.input([
      ['move', x, y],
      ['down'],
      ['move', x + 50, y + 50],
      ['move', x + 150, y + 150],
      ['up'],
    ]);
    await expect.poll(area).toBeGreaterThan(before * 1.1);
  },
);

test.each(['pictures', 'boxes'])('a carousel of %s fills, and keeps its arrows', async (slides) => {
  const closed = await show({ scene: 'Carousel', slides }, '.slide');
  await open();
  await expectFilled('.slide', closed);
  const heights = await page.run(() => probe.all('.slide').map((slide) => slide.offsetHeight));
  expect(new Set(heights).size).toBe(1);
});

test('Plyr’s own fullscreen covers the window, and comes back', async () => {
  const closed = await show({ scene: 'Plyr' }, 'video');
  await open();
  await expectFilled('video', closed);
  const filled = await page.run(() => probe.box('video'));
  await page.run(() => void player.fullscreen.enter());
  await page.until(() => probe.covers('.plyr') && probe.box('video')[3] <= innerHeight);
  await page.run(() => fillRules.comesToRest(card));
  expect(await page.run(() => [probe.covers('.plyr'), probe.box('video')[3]])).toEqual([
    true,
    closed.window,
  ]);
  await page.run(() => void player.fullscreen.exit());
  await expect.poll(() => page.run(() => probe.box('video')), { timeout: 15_000 }).toEqual(filled);
});

test('Svelte Flow’s edges meet their handles when it is mounted during the motion', async () => {
  await show({ scene: 'Flow' }, '#box');
  await page.run(async () => {
    $('[data-fullpage-toggle]').click();
    while (!probe.flight().length) await probe.frame();
    await probe.scrub(0.5);
    await probe.scrub(0.5);
    mountFlow();
    while (!$('.svelte-flow__edge-path')) await probe.frame();
    for (const animation of probe.flight()) animation.finish();
  });
  await page.until(() => {
    const [path, handle] = ['.svelte-flow__edge-path', '[data-id=a] .source'].map(probe.box);
    const distance = Math.hypot(
      path[0] - handle[0] - handle[2] / 2,
      path[1] - handle[1] - handle[3],
    );
    return card.dataset.fullpage === 'open' && distance < 4 && probe.box('#box')[3] > 500;
  });
});

describe('ApexCharts', () => {
  const DRAWING = '.apexcharts-svg';
  const gapToFooter = () =>
    probe.box('footer')[1] - $('.apexcharts-svg').getBoundingClientRect().bottom;

  test('with a pixel height keeps that, and its caption', async () => {
    const closed = await show({ scene: 'Apex' }, DRAWING);
    const gap = await page.run(gapToFooter);
    await open();
    await page.until(() => probe.box('.apexcharts-svg')[2] > 1200);
    await expect.poll(() => page.run(gapToFooter), { timeout: 15_000 }).toBeCloseTo(gap, 0);
    await expectRulesKept();
    await expectToGoBack(DRAWING, closed);
  });

  test('with its height from its width is fitted', async () => {
    const closed = await show({ scene: 'Apex', height: 'auto' }, DRAWING);
    await open();
    await expectFilled(DRAWING, closed);
  });

  test('with a pixel height is magnified by fill: zoom', async () => {
    const closed = await show({ scene: 'Apex', fill: 'zoom' }, DRAWING);
    await open();
    await page.until((least) => probe.box('.apexcharts-svg')[3] > least, closed.drawing[3] * 1.7);
    await expectRulesKept();
    await expectToGoBack(DRAWING, closed);
  });
});

const recipes = readRecipes(readFileSync(inRoot('docs/sizing.md'), 'utf8'));

test.each(recipes.map(({ name }) => name))('the manual’s recipe for %s fills', async (recipe) => {
  const drawing = '.card :is(canvas, svg:not(svg *, button *))';
  const closed = await show({ recipe }, drawing);
  await open();
  await expectFilled(drawing, closed);
  await expectToGoBack(drawing, closed);
});
