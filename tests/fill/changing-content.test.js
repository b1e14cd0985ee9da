import { describe, expect, test } from 'vitest';
import { HEIGHT, page, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const CHART = '<div id="box" data-chart="svg observer" style="height: 240px"></div>';
const rows = (count) => '<tr><td>A row</td></tr>'.repeat(count);

async function visitCard(markup, { css = '', ...settings } = {}) {
  await visitTarget(markup, {
    css: CARD_STYLES + css,
    head: '<script src="/widgets.js"></script>',
    ...settings,
  });
  await page.run(() => void widgets.start());
}

describe('fills, in every frame, a chart', () => {
  const CANVAS = '<canvas style="width: 100%; height: 100%"></canvas>';
  test.each([
    ['whose wrapper is rendered again', CHART, '.body', '', CHART],
    ['that loads again in place of a message', CHART, '.body', '<p>Loading</p>', CHART],
    [
      'that loads again inside its wrapper',
      `<div id="box" style="height: 240px">${CANVAS}</div>`,
      '#box',
      '<p>Loading</p>',
      CANVAS,
    ],
  ])('%s', async (_, body, parent, pending, markup) => {
    await visitCard(card(body));
    const heights = await page.run(
      async (parent, pending, markup) => {
        await fp.open().then(probe.steady);
        const heights = new Set([$('#box').clientHeight]);
        if (pending) await (($(parent).innerHTML = pending), probe.steady());
        $(parent).innerHTML = markup;
        widgets.start($(parent));
        for (let frame = 0; frame < 10; frame++)
          heights.add(await probe.frame().then(() => $('#box').clientHeight));
        return [...heights];
      },
      parent,
      pending,
      markup,
    );
    expect(Math.min(...heights)).toBeGreaterThan(500);
  });
});

test('a lone picture that is rendered again still fills the window', async () => {
  const PICTURE = '<p><img src="/picture/900x600.png" width="300"></p>';
  await visitCard(`<div id="target">${PICTURE}</div>`);
  await page.run((markup) => fp.open().then(() => void ($('#target').innerHTML = markup)), PICTURE);
  await page.until(() => probe.covers('img'));
});

test('grows a scroller whose lines arrive after opening', async () => {
  await visitCard(
    card(`<div id="box" style="height: 240px; overflow: auto">${'<p>A line</p>'.repeat(3)}</div>`),
  );
  await page.run(() => fp.open().then(probe.steady));
  await page.run(() => $('#box').insertAdjacentHTML('beforeend', '<p>A line</p>'.repeat(60)));
  await page.until(() => $('#box').clientHeight > 500);
});

test('fills a window that is resized during the motion', async () => {
  await visitCard(card(CHART), { pace: {} });
  await page.run(async () => {
    window.opening = fp.open();
    while (probe.box('svg')[3] < 300) await probe.scrub(0.6);
  });
  await page.resize(900, 600);
  await page.until(() => innerHeight === 600);
  await page.run(async () => {
    await probe.frame();
    for (const animation of probe.flight()) animation.finish();
    await opening.then(probe.steady);
  });
  await page.until(() => Math.abs(probe.box('footer')[1] + probe.box('footer')[3] - 600) <= 2);
  await page.run(() => fp.close());
  await page.until(() => `${probe.box('svg').slice(2)}` === '388,240');
});

test('a chart has its closed size as soon as a card with padding by the phase has closed', async () => {
  await visitCard(card(CHART.replace('svg', 'canvas')), {
    css: '[data-fullpage] { padding: 2rem }',
    pace: {},
  });
  await page.run(() => fp.open());
  await page.until(() => $('canvas').height > 450);
  const size = await page.run(async () => {
    fp.close();
    while (fp.phase !== 'closed') await probe.frame();
    return probe.box('canvas').slice(2);
  });
  expect(size).toEqual([388, 240]);
});

describe('nothing jumps in the page, either way, for', () => {
  test.each([
    ['padding by the phase', card('<h2>Title</h2>'), '[data-fullpage] { padding: 2rem }'],
    [
      'a larger title',
      card('<h2>Title</h2>'),
      '[data-fullpage] h2 { font-size: 60px; margin: 50px }',
    ],
    [
      'more rows over a footer',
      card(`<h2>Title</h2><table><tbody>${rows(5)}</table>`),
      '',
      ['tbody', 'beforeend', rows(95)],
    ],
    [
      'a toolbar that comes with opening',
      card('<h2>Title</h2>'),
      '',
      ['h2', 'beforebegin', '<nav>Tools</nav>'],
    ],
  ])('%s', async (_, markup, css, addition = null) => {
    await visitCard(markup, { css, pace: {} });
    const moved = await page.run(async (addition) => {
      const moved = probe.pin(['h2', 'header', 'footer'].map($));
      const opening = fp.open();
      if (addition) $(addition[0]).insertAdjacentHTML(addition[1], addition[2]);
      await probe.scrub(0.02);
      const atFirst = [
        ...moved(),
        ...($('nav')?.checkVisibility({ opacityProperty: true }) ? ['the toolbar shows'] : []),
      ];
      for (const animation of probe.flight()) animation.finish();
      await opening;
      fp.close();
      await probe.scrub(0.98);
      return [...atFirst, ...moved()];
    }, addition);
    expect(moved).toEqual([]);
  });
});

test.each(['before', 'after'])(
  'a list whose limit becomes 100% just %s opening is never taller than the window',
  async (when) => {
    await visitCard(
      card(
        '<div id="box" style="max-height: 250px; overflow: auto"><div style="height: 90000px"></div></div>',
      ),
    );
    const heights = await page.run(async (when) => {
      const heights = [];
      new ResizeObserver(() => heights.push($('#box').clientHeight)).observe($('#box'));
      if (when === 'before') $('#box').style.maxHeight = '100%';
      const opening = fp.open();
      $('#box').style.maxHeight = '100%';
      await opening.then(probe.steady);
      return heights;
    }, when);
    expect(Math.max(...heights)).toBeLessThanOrEqual(HEIGHT);
    expect(heights.at(-1)).toBeGreaterThan(500);
  },
);
