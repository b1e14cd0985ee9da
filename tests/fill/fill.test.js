import { describe, expect, test } from 'vitest';
import { expectRoundTrip, HEIGHT, page, visitComponent, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const CANVAS = '<canvas style="display: block; width: 100%; height: 100%"></canvas>';
const chart = (id = 'part', height = 320) =>
  `<div id="${id}" style="height: ${height}px">${CANVAS}</div>`;
const LINES = '<p>A message</p>'.repeat(60);

const visitCard = (body, { css = '', options, style } = {}) =>
  visitTarget(card(body, style), { css: CARD_STYLES + css, options: { duration: 40, ...options } });
const heightOf = (selector) => page.run((selector) => probe.box(selector)[3], selector);
const open = () => page.run(() => fp.open().then(probe.frame).then(probe.frame));

/** The footer ends where the window does, and so nothing is left empty or pushed out. */
const isFilled = () => {
  const [, top, , height] = probe.box('footer');
  return Math.abs(top + height - innerHeight) <= 2;
};

test.each([
  ['a canvas in a box of fixed height', chart()],
  ['a scroller', `<div id="part" style="height: 250px; overflow: auto">${LINES}</div>`],
  ['a capped scroller', `<div id="part" style="max-height: 250px; overflow: auto">${LINES}</div>`],
  ['an iframe', '<iframe id="part" style="display: block; width: 100%; height: 200px"></iframe>'],
  [
    'a chart in two boxes of fixed height',
    `<div style="height: 240px; overflow: hidden"><b>Sales</b>${chart('part', 200)}</div>`,
  ],
])('gives the spare height to %s, and takes it back', async (_, body) => {
  await visitCard(body);
  const closed = await heightOf('#part');
  await expectRoundTrip();
  await open();
  expect(await page.run(isFilled)).toBe(true);
  expect(await heightOf('#part')).toBeGreaterThan(closed + 200);
});

test('follows the window, also down to less than the closed height', async () => {
  await visitCard(chart());
  await open();
  for (const height of [760, 400]) {
    await page.resize(900, height);
    await page.until((height) => innerHeight === height, height);
    await page.until(isFilled);
  }
  expect(await heightOf('#part')).toBeLessThan(320);
});

test('gives room back to a header that grows', async () => {
  await visitCard(chart());
  await open();
  const before = await heightOf('#part');
  await page.run(() => void ($('header').style.paddingBottom = '112px'));
  await page.until((height) => probe.box('#part')[3] === height, before - 100);
  expect(await page.run(isFilled)).toBe(true);
});

test('finds a chart that arrives after opening', async () => {
  await visitCard('Loading');
  await open();
  await page.run((markup) => void ($('.body').innerHTML = markup), chart());
  await page.until(isFilled);
});

test('grows charts that stand side by side together', async () => {
  await visitCard(
    `<div style="display: grid; grid-template-columns: 3fr 2fr">${chart('part', 200)}${chart('other', 200)}</div>`,
  );
  await open();
  expect(await page.run(isFilled)).toBe(true);
  expect(await heightOf('#other')).toBe(await heightOf('#part'));
});

test('fits a lone SVG to the window', async () => {
  await visitTarget(
    '<div id="target"><svg viewBox="0 0 400 300" width="100%" style="max-width: 400px"><rect width="400" height="300"/></svg></div>',
    { options: { duration: 40 } },
  );
  await expectRoundTrip();
  await open();
  const [, top, , height] = await page.run(() => probe.box('rect'));
  expect(height).toBeGreaterThan(0.9 * HEIGHT);
  expect(top + height).toBeLessThanOrEqual(HEIGHT);
});

test('sizes the box that a script measures, and not the one that it writes', async () => {
  await visitCard(
    '<div id="part" style="height: 240px"><div><svg viewBox="0 0 9 9"></svg></div></div>',
  );
  await page.run(() => {
    const draw = () => {
      const size = `width: ${$('#part').clientWidth}px; height: ${$('#part').clientHeight}px`;
      $('svg').style.cssText = $('svg').parentNode.style.cssText = `display: block; ${size}`;
    };
    draw();
    addEventListener('resize', draw);
  });
  await open();
  expect(await page.run(isFilled)).toBe(true);
  await page.until(() => probe.box('svg')[3] === probe.box('#part')[3]);
  expect(await page.run(() => $('#target').scrollHeight - $('#target').clientHeight)).toBe(0);
});

test('gives CodeMirror the window', async () => {
  await visitComponent('Editor');
  await page.run(() => {
    $('.cm-editor').style.height = '200px';
    window.fp = lib.createFullpage($('#target'), { duration: 40 });
  });
  await open();
  // All but the room above it for the exit button.
  expect(await heightOf('.cm-scroller')).toBeGreaterThan(HEIGHT - 70);
  await page.run(() => fp.close());
  expect(await heightOf('.cm-editor')).toBe(200);
});

test('keeps a chat at its last message, both ways', async () => {
  await visitCard(`<div id="part" style="height: 250px; overflow: auto">${LINES}</div>`);
  const isAtEnd = () =>
    $('#part').scrollHeight - $('#part').scrollTop - $('#part').clientHeight < 2;
  await page.run(() => void ($('#part').scrollTop = 1e5));
  await open();
  expect(await page.run(isAtEnd)).toBe(true);
  await page.run(() => fp.close());
  expect(await page.run(isAtEnd)).toBe(true);
});

describe('leaves alone', () => {
  test.each([
    ['a form', '<input><input><textarea id="part" style="width: 100%; height: 140px"></textarea>'],
    ['a small chart in prose', `${'<p>A line of text</p>'.repeat(9)}${chart('part', 70)}`],
    ['a part that says so', `<div data-fullpage-fill="false">${chart()}</div>`],
    ['all, with fill: false', chart(), { options: { fill: false } }],
  ])('%s', async (_, body, settings) => {
    await visitCard(body, settings);
    const closed = await heightOf('#part');
    await open();
    expect(await heightOf('#part')).toBe(closed);
  });

  test('a height that the page sets for the open element', async () => {
    await visitCard(chart(), { css: '[data-fullpage] #part { height: 400px !important }' });
    await open();
    expect(await heightOf('#part')).toBe(400);
  });
});

test.each([
  ['the option', '<p id="part">Text</p>', { fill: '#part' }],
  ['the attribute', '<p id="part" data-fullpage-fill>Text</p>', {}],
])('gives the room to what %s names', async (_, part, options) => {
  await visitCard(chart('other', 200) + part, { options });
  await open();
  expect(await page.run(isFilled)).toBe(true);
  expect(await heightOf('#other')).toBe(200);
});
