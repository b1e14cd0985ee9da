// The window's `resize` event reaches the whole page, so it is sent only for a widget that needs it.
import { expect, test } from 'vitest';
import { page, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const chart = (kind, style = 'height: 220px') =>
  `<div id="box" data-chart="${kind}" style="${style}"></div>`;

async function visitCounting(markup, options) {
  await visitTarget(markup, {
    css: CARD_STYLES,
    head: '<script src="/widgets.js"></script>',
    options,
  });
  await page.run(() => {
    widgets.start();
    window.events = 0;
    addEventListener('resize', () => events++);
  });
}

test.each([
  ['text', '<p>Some text</p>'.repeat(6)],
  ['a scroller', `<div style="height: 200px; overflow: auto">${'<p>A line</p>'.repeat(40)}</div>`],
  ['a picture', '<img src="/picture/800x400.png" style="width: 380px; height: 190px">'],
  [
    'a diagram in prose',
    `${'<p>A line</p>'.repeat(12)}<svg viewBox="0 0 200 80" width="200" height="80"><rect width="200" height="80"/></svg>`,
  ],
  ['a canvas that follows its box', chart('canvas observer')],
  ['an SVG that follows its box', chart('svg observer')],
])('is not sent for a card of %s', async (_, body) => {
  await visitCounting(card(body));
  await page.run(() => fp.open().then(probe.steady).then(fp.close).then(probe.steady));
  expect(await page.run(() => events)).toBe(0);
});

test.each([
  ['a canvas', chart('canvas window')],
  ['an SVG in a wrapper with a ratio', chart('svg window', 'aspect-ratio: 16 / 9')],
  ['a chart that fill leaves alone', chart('svg window'), { fill: false }],
  ['a chart with no motion', chart('svg window'), { duration: 0 }],
])('has %s follow both ways', async (_, body, options) => {
  await visitCounting(card(body), options);
  const closed = await page.run(() => probe.box('#box > *'));
  await page.run(() => fp.open());
  await page.until(
    () => probe.box('#box > *')[2] > 900 && `${probe.box('#box > *')}` === `${probe.box('#box')}`,
  );
  await page.run(() => fp.close());
  await page.until((closed) => `${probe.box('#box > *')}` === `${closed}`, closed);
});

test('has a chart follow its container, and a header that grows', async () => {
  await visitCounting(
    `<main style="width: 800px; height: 600px">${card(chart('canvas window'))}</main>`,
    { container: 'main' },
  );
  const fits = (least, most) =>
    $('canvas').height === $('#box').clientHeight &&
    $('canvas').height > least &&
    $('canvas').height < most;
  await page.run(() => fp.open());
  await page.until(fits, 400, 500);
  await page.run(() => void ($('main').style.height = '500px'));
  await page.until(fits, 300, 400);
  await page.run(() => void ($('header').style.paddingBottom = '112px'));
  await page.until(fits, 200, 300);
});

test('is sent again for a chart that has shrunk, and so taken a scrollbar away', async () => {
  await visitCounting(card(`<div style="overflow: auto">${chart('svg window')}</div>`));
  const fits = () => `${probe.box('#box > *')}` === `${probe.box('#box')}`;
  await page.run(() => fp.open());
  await page.until(fits);
  await page.run(() => (($('header').style.paddingBottom = '112px'), probe.steady()));
  await page.until(fits);
});

test('is sent again for a box that changes just after its chart has drawn', async () => {
  const style = 'height: 420px; display: flex; flex-direction: column';
  await visitCounting(
    `<div id="target" style="${style}"><header></header>${chart('svg window', 'flex: 1; min-height: 0')}</div>`,
    { duration: 0, fill: false },
  );
  await page.run(async () => {
    fp.open();
    await new Promise((done) => addEventListener('resize', done));
    $('header').style.height = '100px';
  });
  await page.until(() => `${probe.box('#box > *')}` === `${probe.box('#box')}`);
});

test('is sent again at rest for a chart that measured itself while scaled', async () => {
  await visitCounting(
    card('<div id="box" style="height: 220px"><canvas width="388" height="220"></canvas></div>'),
    { duration: 400 },
  );
  const widths = await page.run(async () => {
    const widths = [];
    addEventListener('resize', () => widths.push(($('canvas').width = probe.box('#box')[2])));
    const opening = fp.open();
    while (!widths.length) await probe.scrub(0.55);
    for (const animation of probe.flight()) animation.finish();
    await opening.then(probe.steady);
    return [
      widths[0] < $('#box').clientWidth - 20,
      Math.abs(widths.at(-1) - $('#box').clientWidth) <= 1,
    ];
  });
  expect(widths).toEqual([true, true]);
});

test('a canvas that has the size of its box is not made to draw again on arrival', async () => {
  await visitCounting(card(chart('canvas observer')), { duration: 1500 });
  const redraws = await page.run(async () => {
    await fp.open();
    let count = 0;
    new MutationObserver(() => count++).observe($('canvas'), { attributeFilter: ['width'] });
    for (let frames = 8; frames--;) await probe.frame();
    return count;
  });
  expect(redraws).toBe(0);
});

test('a chart with labels that drew before the motion scaled it keeps its size on arrival', async () => {
  await visitCounting(card('<div id="box" style="height: 220px"></div>'), { duration: 1500 });
  const redraws = await page.run(async () => {
    let count = 0;
    new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = $('#box');
      $('#box').innerHTML = `<svg width="${width}" height="${height}" style="display: block">
        <text x="${width - 60}" y="${height - 8}">Label</text></svg>`;
      count += fp.phase === 'open';
    }).observe($('#box'));
    await probe.steady();
    await fp.open();
    for (let frames = 8; frames--;) await probe.frame();
    return count;
  });
  expect(redraws).toBe(0);
});
