// Tables, code and text as Markdown renderers and their style sheets make them.
import { describe, expect, test } from 'vitest';
import {
  chromiumTest,
  expectRoundTrip,
  HEIGHT,
  page,
  visitTarget,
  WIDTH,
} from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const NOTE = 'A long note about this row, which needs most of the width';
const table = (attributes = '', rows = 60, cell = NOTE) =>
  `<table ${attributes}><thead><tr><th>No.</th><th>Note</th></tr></thead><tbody>${`<tr><td>1</td><td>${cell}</td></tr>`.repeat(rows)}</tbody></table>`;
const WIDE = '<div style="width: 2000px">Wide</div>';
const GITHUB = `*, ::after { padding: 0 } table { display: block; width: max-content; max-width: 100%; overflow: auto; border-collapse: collapse }
  td, th { padding: 6px 13px; border: 1px solid #ddd }`;
const DARK = [16, 32, 48];

async function open(markup, css = '', options) {
  await visitTarget(`<article>${markup}</article>`, {
    css: `article { width: 500px } ${css}`,
    options,
  });
  await page.run(() => fp.open().then(probe.frame).then(probe.frame));
}
const boxOf = (selector) => page.run((selector) => probe.box(selector), selector);

describe.each([
  ['the element', table('id="target"')],
  ['the element, and short', table('id="target"', 3)],
  ['the element, and a block as on GitHub', table('id="target"'), GITHUB],
  ['in a wrapper', `<div id="target">${table()}</div>`, GITHUB],
  [
    'in a wrapper that scrolls',
    `<div id="target"><div style="overflow-x: auto">${table()}</div></div>`,
  ],
])('a table that is %s', (_, markup, css) => {
  test('takes the width with its own columns, clear of the edge, and keeps its header in view', async () => {
    await open(markup, css);
    const [[left, , first], [secondLeft, , second, height]] = [
      await boxOf('td'),
      await boxOf('td + td'),
    ];
    expect(left).toBeGreaterThanOrEqual(16);
    expect(WIDTH - secondLeft - second).toSatisfy((gap) => gap >= 16 && gap < 50);
    expect(second / first).toBeGreaterThan(7);
    expect(height).toBeLessThan(45);
    await page.run(() => void ($('#target').scrollTop = 600));
    expect(await page.run(() => probe.isOnTop('th'))).toBe(true);
    await page.run(() => fp.close());
    await expectRoundTrip();
  });
});

test.each([
  ['alone', `<div id="target"><div style="overflow-x: auto">${table('', 60, WIDE)}</div></div>`],
  ['under a header', card(`<div style="overflow-x: auto">${table('', 60, WIDE)}</div>`)],
])('a long, wide table %s has both scrollbars in the window', async (_, markup) => {
  await open(markup, CARD_STYLES);
  const scrollers = await page.run(() =>
    probe
      .all('#target, #target div')
      .filter((it) => /auto/.test(getComputedStyle(it).overflow))
      .filter((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight)
      .map((it) => [
        it.scrollWidth > 2000,
        it.scrollHeight > 1400,
        it.getBoundingClientRect().bottom <= innerHeight,
      ]),
  );
  expect(scrollers).toEqual([[true, true, true]]);
});

test('fill: zoom magnifies a table with collapsed borders whole', async () => {
  await open(
    table('id="target"', 3, 'North'),
    'table { border-collapse: collapse } td, th { padding: 12px }',
    { fill: 'zoom' },
  );
  await page.until(() => probe.box('td')[3] > 120);
  expect(await page.run(() => probe.all('td, th').every(probe.isOnTop))).toBe(true);
});

describe('code has its colour from edge to edge', () => {
  const CODE = '<code>let one = 1;\nlet two = 2;</code>';
  const COLOURED = 'color: #fff; background: #102030; margin: 2em 0; border-radius: 8px';
  test.each([
    ['on the element', `<pre id="target">${CODE}</pre>`, `pre { ${COLOURED} }`],
    [
      'in a wrapper',
      `<div id="target"><pre>${CODE}</pre></div>`,
      `pre { ${COLOURED}; padding: 1em; overflow: auto }`,
    ],
    [
      'on its <code>',
      `<pre id="target">${CODE}</pre>`,
      `code { display: block; overflow: auto; ${COLOURED} }`,
    ],
  ])('%s, and follows the theme', async (_, markup, css) => {
    await open(markup, `${css} .light :is(pre, code) { color: #000; background: #ffeedd }`);
    const coloursAtEdges = async () => {
      const colourAt = await page.pixels();
      return [
        colourAt(1, 1),
        colourAt(1, 40),
        colourAt(WIDTH / 2, HEIGHT / 2),
        colourAt(WIDTH - 2, HEIGHT - 2),
      ];
    };
    expect(await coloursAtEdges()).toEqual(Array(4).fill(DARK));
    expect((await boxOf('code'))[0]).toBeGreaterThanOrEqual(12);
    await page.run(() => ((document.body.className = 'light'), probe.steady()));
    expect(await coloursAtEdges()).toEqual(Array(4).fill([255, 238, 221]));
  });

  test('and a log with a height of its own is still the box that scrolls', async () => {
    await open(
      `<div id="target"><pre style="height: 200px; overflow: auto; ${COLOURED}">A line</pre></div>`,
    );
    await page.run(() => $('pre').append('\nA line'.repeat(200)));
    await page.until(
      () =>
        $('pre').clientHeight > 550 &&
        $('pre').scrollHeight > 2000 &&
        probe.box('pre')[3] <= innerHeight,
    );
  });
});

describe('the edge of the window', () => {
  test.each([
    ['bare text', '<div id="target"><p id="text">Text</p></div>', 24],
    [
      'a picture’s caption',
      '<figure id="target"><img src="/picture/900x600.png" width="300"><figcaption><span id="text">Text</span></figcaption></figure>',
      16,
    ],
    [
      'text that has padding of its own',
      '<div id="target"><p style="padding: 10px"><span id="text">Text</span></p></div>',
      10,
    ],
    ['text under fill: false', '<div id="target"><p id="text">Text</p></div>', 0, { fill: false }],
  ])('is kept from %s as it should be', async (_, markup, left, options) => {
    await open(markup, '* { padding: 0 }', options);
    expect((await boxOf('#text'))[0]).toBe(left);
  });

  test('is reached by a map', async () => {
    await open(`<div id="target"><div id="map" style="position: relative; height: 300px; overflow: hidden">
      <small style="position: absolute; left: 0; bottom: 0">Map data</small></div></div>`);
    expect(await boxOf('#map')).toEqual([0, 0, WIDTH, HEIGHT]);
  });

  test.each([
    ['no scrollbar for a hidden tooltip', 'visibility: hidden', false],
    ['no scrollbar for a transparent menu', 'opacity: 0', false],
    ['a scrollbar for one that shows', '', true],
  ])('has %s', async (_, style, scrolls) => {
    await open(
      `<div id="target"><p style="position: relative">Text<b style="position: absolute; left: 100%; width: 200px; ${style}">Copy</b></p></div>`,
    );
    const canScroll = () =>
      $('#target').scrollWidth > $('#target').clientWidth &&
      getComputedStyle($('#target')).overflowX === 'auto';
    expect(await page.run(canScroll)).toBe(scrolls);
  });
});

test('a lone table has the padding that the page gives the open element', async () => {
  await open(`<div id="target">${table()}</div>`, '#target[data-fullpage-box] { padding: 40px }');
  expect((await boxOf('table'))[0]).toBe(40);
});

chromiumTest('no cell of a long table is restyled as it opens and closes', async () => {
  const rows = 300;
  await open(`<div id="target">${table('', rows)}</div>`);
  await page.run(() => fp.close().then(probe.steady));
  await page.tab.tracing.start({ categories: ['devtools.timeline'] });
  await page.run(() => fp.open().then(probe.steady).then(fp.close).then(probe.steady));
  const { traceEvents } = JSON.parse(Buffer.from(await page.tab.tracing.stop()));
  const restyled = traceEvents.flatMap(({ args }) => args.elementCount ?? []);
  expect(Math.max(...restyled)).toSatisfy((most) => most > 0 && most < rows);
});
