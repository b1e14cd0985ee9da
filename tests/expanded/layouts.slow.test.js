import { describe, expect, test } from 'vitest';
import { expectRoundTrip, page, visit, visitTarget } from '../support/browser.js';

const card = (style = '') =>
  `<div id="target" style="${style}"><h2>Title</h2><p>Some text</p></div>`;
const around = (markup) => `<p id="before">Before</p>${markup}<p id="after">After</p>`;
const TALL = '<div style="height: 2500px"></div>';

test.each([
  'transform: translate(30px, 20px) scale(0.8)',
  'filter: blur(1px)',
  'contain: paint',
  'overflow: hidden; height: 60px',
  'clip-path: circle(40%); opacity: 0.9',
  'container-type: inline-size; perspective: 500px',
])('escapes an ancestor with %s', async (style) => {
  await visitTarget(around(`<div style="width: 300px; ${style}">${card()}</div>`));
  await expectRoundTrip();
});

test('an <svg> under a transformed ancestor stays closed, and the error says to wrap it', async () => {
  await visitTarget(
    '<div style="width: 500px; scale: 1"><svg id="target" viewBox="0 0 5 3"></svg></div>',
  );
  const seen = await page.run(async () => {
    let error;
    fp.update({ onerror: (reported) => (error = reported) });
    await fp.open();
    return [fp.phase, error.reason, error.cause.message];
  });
  expect(seen).toEqual(['closed', 'trapped', expect.stringContaining('Wrap it in a <div>')]);
});

test('rises above a fixed header at the highest z-index', async () => {
  await visitTarget(
    `<div style="position: relative; z-index: 1; margin-top: 90px">${card()}</div>
    <header style="position: fixed; inset: 0 0 auto; height: 80px; z-index: 2147483647">Header</header>`,
  );
  await expectRoundTrip();
});

test('beats inline sizes, and keeps padding and border', async () => {
  await visitTarget(
    around(
      card('max-width: 300px; height: 120px; margin: auto; padding: 11px; border: 3px solid red'),
    ),
  );
  await expectRoundTrip();
  const look = await page.run(async () => {
    await fp.open();
    const { padding, border } = getComputedStyle($('#target'));
    return [padding, border];
  });
  expect(look).toEqual(['11px', '3px solid rgb(255, 0, 0)']);
});

describe('holds the place of', () => {
  const picture = 'src="/picture/120x80.png" alt=""';
  test.each(
    Object.entries({
      'a named grid area': [
        `<main><i>a</i>${card()}<b>b</b></main>`,
        `main { display: grid; grid-template: 'a a' 'b t' / 1fr 2fr; gap: 9px } i { grid-area: a } b { grid-area: b } #target { grid-area: t }`,
      ],
      'a flex item': [
        `<div style="display: flex; gap: 8px"><i style="flex: 1">a</i>${card('flex: 2 1 0')}<b>b</b></div>`,
      ],
      'a flex item with an auto margin': [
        `<div style="display: flex; height: 300px"><i>a</i>${card('margin: auto')}<b>b</b></div>`,
      ],
      'a flex item on the baseline': [
        `<div style="display: flex; align-items: baseline"><i>a</i>${card()}<b>b</b></div>`,
      ],
      'a float': [
        `${card('float: right; width: 200px; margin: 10px')}<p>${'<i>word</i> '.repeat(200)}</p>`,
      ],
      'a block whose children have margins': [card()],
      'an inline block in a line': [
        '<p><i>a</i> <span id="target" style="display: inline-block; padding: 9px">two<br>lines</span> <b>b</b></p>',
      ],
      'an inline box that wraps': [
        `<p style="width: 200px"><i>one two</i> <span id="target">${'word '.repeat(12)}</span> <b>b</b></p>`,
      ],
      'an image in a line': [`<p><i>a</i> <img id="target" ${picture}> <b>b</b></p>`],
      'an absolute box': [
        `<div style="position: relative; height: 200px">${card('position: absolute; right: 9px; bottom: 9px')}</div>`,
      ],
      'a fixed box': [
        card('position: fixed; left: 50%; top: 50%; transform: translate(-50%, -50%)'),
      ],
      'a sticky box': [card('position: sticky; top: 0') + TALL],
      'a list item': ['<ol><li>a</li><li id="target">b</li><li>c</li></ol>'],
      'a table': [
        '<table id="target" border="1"><caption>Sums</caption><tr><td>a</td><td>b</td></tr></table>',
      ],
      'a table cell': [
        '<table border="1"><tr><td>a</td><td id="target">wide cell</td><td>c</td></tr><tr><td>d</td><td>e</td></tr></table>',
      ],
      'a table row': [
        '<table><tr id="target"><td>a wide one</td><td>b</td></tr><tr><td>d</td><td>e</td></tr></table>',
      ],
      'a box in columns': [
        `<div style="columns: 3"><p>a</p>${card('break-inside: avoid')}<p>b</p><p>c</p></div>`,
      ],
      'an image in columns': [
        `<div style="columns: 3"><p>a</p><img id="target" ${picture}><p>b</p></div>`,
      ],
      'a box with display: contents': [card('display: contents')],
      'a textarea': ['<textarea id="target">text</textarea> <b>b</b>'],
      'a canvas': ['<canvas id="target"></canvas> <b>b</b>'],
      'an iframe': ['<iframe id="target" srcdoc="Hello"></iframe> <b>b</b>'],
      'an svg': [
        '<svg id="target" viewBox="0 0 2 1" width="200"><rect width="2" height="1"/></svg> <b>b</b>',
      ],
      'a fieldset': ['<fieldset id="target"><legend>Name</legend><input></fieldset>'],
      'a details element': [
        '<details id="target" open><summary>More</summary><p>text</p></details>',
      ],
      'a custom element': [
        '<my-card id="target" style="display: block; padding: 20px">text</my-card>',
      ],
      'a box with a transition on everything': [card('width: 300px; transition: all 2s')],
      'a box in vertical writing': [
        `<div style="writing-mode: vertical-rl; height: 200px"><p>a</p>${card()}<p>b</p></div>`,
      ],
      'a box among siblings that are styled by position': [
        `<main><div>a</div>${card()}<div>b</div><div>c</div></main>`,
        'main > :nth-child(even) { margin-left: 40px } main > :last-child { padding: 9px } main > div + div { margin-top: 12px }',
      ],
    }),
  )('%s', async (_, [markup, css]) => {
    await visitTarget(around(markup), { css });
    await expectRoundTrip();
  });
});

describe('scrolled pages', () => {
  test('restores a smoothly scrolling page at once', async () => {
    await visitTarget(`<div style="height: 1500px"></div>${card()}${TALL}`, {
      css: 'html { scroll-behavior: smooth }',
    });
    await page.run(() => scrollTo({ top: 1400, behavior: 'instant' }));
    await expectRoundTrip();
    const offset = await page.run(async () => {
      await fp.open();
      scrollTo({ top: 0, behavior: 'instant' });
      await fp.close();
      return scrollY;
    });
    expect(offset).toBe(1400);
  });

  test('stays at the bottom of a scrolling ancestor', async () => {
    await visitTarget(
      `<div id="pane" style="height: 300px; overflow: auto">${TALL}${card()}</div>`,
    );
    await page.run(() => $('#pane').scrollTo(0, 1e5));
    await expectRoundTrip();
  });

  test.each([
    'body { overflow-x: hidden }',
    'html, body { height: 100% } body { overflow-y: scroll }',
    'html { overflow-y: scroll }',
  ])('keeps the offset of a page with %s', async (css) => {
    await visitTarget(`<div style="height: 600px"></div>${card()}${TALL}`, { css });
    await page.run(() => scrollTo(0, 500));
    await expectRoundTrip();
  });

  test.each([
    ['', ''],
    ['with a stable gutter', 'html { scrollbar-gutter: stable }'],
    ['from right to left', '', 'dir="rtl"'],
  ])(
    'leaves centred content and a fixed header still beside a scrollbar %s',
    async (_, css, html) => {
      await visitTarget(
        `<header style="position: fixed; inset: 0 0 auto; display: flex; justify-content: center"><b>Menu</b></header>
      <main style="width: 500px; margin: 60px auto">${card()}${TALL}</main>`,
        { css: `${css} ::-webkit-scrollbar { width: 15px }`, html },
      );
      expect(
        await page.run(() => innerWidth - document.documentElement.clientWidth),
      ).toBeGreaterThan(5);
      await expectRoundTrip();
    },
  );
});

test('works two shadow roots deep, with focus and Escape', async () => {
  await visit(
    `<button id="outside">Outside</button><div><template shadowrootmode="open"><p id="middle">Outer</p>
      <div><template shadowrootmode="open">
        <div id="target"><button id="first">One</button><button id="second">Two</button></div>
      </template></div></template></div>`,
  );
  await page.run(() => {
    window.fp = lib.createFullpage($('#target'), { exitButton: false });
    $('#outside').focus();
  });
  await expectRoundTrip();
  await page.run(() => fp.open());
  const stops = [];
  for (let step = 0; step < 3; step++) {
    await page.press('Tab');
    stops.push(await page.run(() => probe.focus()));
  }
  expect(stops).toEqual(['first', 'second', 'first']);
  expect(await page.run(() => probe.isInert('#middle'))).toBe(true);
  await page.press('Escape');
  await page.until(() => fp.phase === 'closed');
  expect(await page.run(() => probe.focus())).toBe('outside');
});

test('leaves siblings inert or hidden that were so before', async () => {
  await visitTarget(
    `<p inert>Inert</p><p aria-hidden="true">Hidden</p><p inert="inert" aria-hidden="false">Both</p>${card()}`,
  );
  await expectRoundTrip();
});

test('breaks no strict content security policy', async () => {
  await visitTarget('<p>Before</p><div id="target"><button>Inside</button></div>', {
    headers: {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    },
  });
  await expectRoundTrip();
});

test('falls back to fixed positioning without the Popover API', async () => {
  await visitTarget(around(card()));
  await page.run(() => {
    for (const name of ['showPopover', 'hidePopover', 'popover'])
      delete HTMLElement.prototype[name];
  });
  await expectRoundTrip();
});
