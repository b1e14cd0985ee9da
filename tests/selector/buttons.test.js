import { describe, expect, test } from 'vitest';
import { engine, page, visit, visitComponent, visitTarget } from '../support/browser.js';
import {
  closes,
  code,
  EXIT,
  EXPAND,
  findFaults,
  opens,
  PROSE,
  render,
  table,
  visitChat,
} from './support.js';

const LONG = 'const rain = readings.map((reading) => reading.rain); '.repeat(4);
const WIDE = table(2).replace('<table', '<table style="width: 1500px"');
const count = () => page.run((expand) => probe.all(expand).length, EXPAND);

test('every match gets a button, now and later, which opens it and gets focus back', async () => {
  await visitChat(code());
  await render(code() + table(2));
  expect(await count()).toBe(2);
  await page.click('pre');
  await page.click(`table + ${EXPAND}`);
  await opens();
  expect(await page.run(() => probe.covers('table'))).toBe(true);
  await page.press('Escape');
  await closes();
  expect(
    await page.run(() => [document.activeElement.previousElementSibling.localName, app.phases]),
  ).toEqual(['table', ['opening', 'open', 'closing', 'closed']]);
  await render('<p>Nothing</p>');
  expect(await count()).toBe(0);
});

describe.each(['ltr', 'rtl'])('from %s', (dir) => {
  test.each([
    ['short code', code()],
    ['a long first line', code(LONG)],
    ['a header that reaches the edge', table(3)],
    ['a wide table in a scroller', `<div class="scroller">${WIDE}</div>`],
    [
      'a table that scrolls itself',
      WIDE,
      'table { display: block; overflow: auto; width: 100% !important } th { min-width: 700px }',
    ],
    ['a narrow table', table(3), 'table { width: auto; margin: 0 }'],
    [
      'a block in a flex column',
      code(LONG),
      '.answer { display: flex; flex-direction: column; gap: 8px }',
    ],
    [
      'a positioned block under a transform',
      code(LONG),
      'pre { position: relative } article { scale: 0.8 }',
    ],
  ])('the button on %s shows, hides no text and moves none', async (_, block, css = '') => {
    const html = `<p>${'Rain fell. '.repeat(7)}</p>${block}<p>Between</p>${block}`;
    await visitChat(html, {}, { css, html: `dir="${dir}"` });
    expect(await page.run(findFaults)).toEqual([]);
    const moved = await page.run(async (expand) => {
      const buttons = probe.pin(probe.all(expand));
      for (const box of probe.all('article *'))
        box.scrollLeft = document.dir === 'rtl' ? -200 : 200;
      const scrolled = buttons();
      const content = probe.pin(probe.all(':is(p, pre, table, input)'));
      app.configure({ expandButton: false });
      await probe.frame();
      return [...scrolled, ...content(), ...probe.all(expand)];
    }, EXPAND);
    expect(moved).toEqual([]);
  });
});

test('it keeps off a copy button beside the code, and above a map’s panes', async () => {
  const copy = '<button id="copy" style="position: absolute; top: 8px; right: 8px">Copy</button>';
  const pane =
    '<pre style="height: 90px"><b style="position: relative; z-index: 400; display: block; height: 90px; background: teal"></b></pre>';
  await visitChat(`<div style="position: relative">${code()}${copy}</div>${pane}`);
  expect(await page.run(findFaults)).toEqual([]);
});

test('it lines up with the tools in a header above the code', async () => {
  const header =
    '<header style="text-align: end"><button id="copy" style="height: 28px">C</button></header>';
  await visitChat(
    `<div>${header}<div>${code(`${LONG}\n`.repeat(9))}</div></div>`,
    {},
    { css: 'pre { margin: 0; padding: 0 }' },
  );
  const [button, copy] = await page.run((expand) => [expand, '#copy'].map(probe.box), EXPAND);
  expect([button[0] + button[2] < copy[0], Math.abs(button[1] - copy[1]) < 5]).toEqual([
    true,
    true,
  ]);
});

test.each([
  ['reaches the corner', `${'Rain '.repeat(20)}`, ''],
  ['scrolls sideways', 'Rain', 'th { min-width: 700px; text-align: start }'],
])('the toolbar keeps off a sticky header that %s', async (_, heading, css) => {
  const html = `<div class="scroller">${table(60).replace('Rain', heading)}</div>`;
  await visitChat(html, { hasToolbar: true }, { css });
  await page.click(EXPAND);
  await opens();
  const [header, bar] = await page.run(async () => {
    await probe.steady();
    $('table').scrollTop = 300;
    await probe.frame();
    return ['thead', '[data-fullpage-button=toolbar]'].map(probe.box);
  });
  expect(header[1]).toBeGreaterThanOrEqual(bar[1] + bar[3]);
});

test('it scrolls with a chat that is not positioned, and follows what grows above it', async () => {
  await visitChat(
    `<p id="top">Top</p>${code()}<p style="height: 900px"></p>`,
    {},
    { css: 'article { height: 300px; overflow: auto }' },
  );
  const [before, after] = await page.run(async (expand) => {
    const offset = () => probe.box(expand)[1] - probe.box('pre')[1];
    const before = offset();
    $('#top').style.height = '150px';
    $('article').scrollTop = 60;
    await probe.frame();
    return [before, offset()];
  }, EXPAND);
  expect([before, after]).toEqual([8, 8]);
});

test('it stays out of the text that is selected, and out of its block', async () => {
  await visitChat(code('one') + '<p>two</p>');
  expect(
    await page.run(() => {
      getSelection().selectAllChildren($('article'));
      return [`${getSelection()}`.split(/\s+/).filter(Boolean), $('pre').innerHTML];
    }),
  ).toEqual([['one', 'two'], '<code>one</code>']);
});

test('its target is 44 px, and it is told from the others by the block’s first line', async () => {
  await visitChat(code('let rain;\nlet wind;'));
  await page.press('Tab');
  expect(
    await page.run((expand) => {
      const [x, y, width] = probe.box(expand);
      const hits = [-7, width + 7].map(
        (offset) => document.elementFromPoint(x + offset, y + offset) === $(expand),
      );
      return [hits, $(expand).ariaLabel, $(expand).ariaDescription];
    }, EXPAND),
  ).toEqual([[true, true], 'Expand', 'let rain;']);
});

test('with "overflow" it shows only while there is more than the block shows', async () => {
  await visitChat(`${code()}<div class="scroller">${WIDE}</div>`, {
    options: { expandButton: 'overflow' },
  });
  const shown = (expand) =>
    `${probe.all(expand).map((button) => getComputedStyle(button).visibility)}`;
  expect(await page.run(shown, EXPAND)).toBe('hidden,visible');
  await page.run((text) => $('code').append(text), LONG);
  await page.until(`(expand) => (${shown})(expand) === 'visible,visible'`, EXPAND);
});

// In WebKitGTK the button waits for the next change of size or content.
test.skipIf(engine === 'webkit')(
  'with "overflow" it shows when a scrollbar comes into a block of fixed size',
  async () => {
    const css = 'pre { box-sizing: border-box; height: 200px }';
    await visitChat(code(), { options: { expandButton: 'overflow' } }, { css });
    const isShown = (expand) => getComputedStyle($(expand)).visibility === 'visible';
    expect(await page.run(isShown, EXPAND)).toBe(false);
    await page.run(async () => (await probe.steady(), ($('code').style.fontSize = '90px')));
    await page.until(isShown, EXPAND);
  },
);

test('one container takes two selectors, and keeps both through a change of options', async () => {
  await visitChat(`${code()}<blockquote>Quote</blockquote>`, { second: 'blockquote' });
  await page.click(`pre + ${EXPAND}`);
  await opens();
  await page.run(() => app.configure({ labels: { expand: 'Grow' } }));
  await page.until(
    (expand) => `${probe.all(expand).map(({ title }) => title)}` === 'Grow,Grow',
    EXPAND,
  );
  expect(await page.run(() => app.phases)).toEqual(['opening', 'open']);
  await page.press('Escape');
  await closes();
  expect(await page.run(() => probe.focus())).toBe('expand');
});

test('a single target, `fullpageAll` and `<full-page selector>` take the option too', async () => {
  await visitTarget(`<img id="target" src="/picture/300x200.png" alt="Quay">${code()}`, {
    options: { expandButton: true },
  });
  await page.run(() => void lib.fullpageAll('pre', { expandButton: true }));
  await page.click(`img + ${EXPAND}`);
  await opens();
  expect([await count(), await page.run(() => !!$('[data-fullpage-trigger]'))]).toEqual([2, false]);

  const head = '<script src="/full-page.js"></script>';
  await visit(`<full-page selector="pre" expand-button>${code()}</full-page>`, {
    script: '',
    head,
  });
  await page.click(EXPAND);
  await opens();
});

/** In the page: whether the icon is light, and whether its background is. */
function lightnessOf(selector) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  const { color, backgroundColor } = getComputedStyle($(selector));
  return [color, backgroundColor].map((colour) => {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    return context.getImageData(0, 0, 1, 1).data[1] > 128 ? 'light' : 'dark';
  });
}

test('the buttons suit a theme that is dark by class, with no color-scheme', async () => {
  await visitChat(
    `<div class="scroller">${WIDE.replace('1500', '2500')}</div>`,
    {},
    { css: 'body { color: #eee; background: oklch(0.2 0 0) }' },
  );
  expect(await page.run(lightnessOf, EXPAND)).toEqual(['light', 'dark']);
  await page.click(EXPAND);
  await opens();
  expect(await page.run(lightnessOf, EXIT)).toEqual(['light', 'dark']);
});

test('code that a dark theme inverts opens on the colour around it', async () => {
  await visitChat(
    code(),
    {},
    { css: 'code { display: block; color: #111; background: #fff8; filter: invert() }' },
  );
  await page.click(EXPAND);
  await opens();
  expect((await page.pixels())(500, 400)).toEqual([17, 34, 51]);
});

test.each([
  ['dark code', code(`${LONG}\n\n\n`), ['light', 'dark']],
  ['a table', table(3), ['dark', 'light']],
])(
  '<FullPage>’s button shows on %s, closed and open, and hides no text',
  async (_, html, colours) => {
    await visitComponent('Block', { html }, { css: `${PROSE} #app { width: 600px }` });
    await page.until(() => $('[data-fullpage-controls]').style.length);
    expect([await page.run(lightnessOf, EXPAND), await page.run(findFaults)]).toEqual([
      colours,
      [],
    ]);
    await page.click(EXPAND);
    await opens();
    await page.run(() => probe.steady());
    expect([await page.run(lightnessOf, EXPAND), await page.run(findFaults)]).toEqual([
      colours,
      [],
    ]);
  },
);

test('<FullPage> shows its toolbar beside its button while open', async () => {
  await visitComponent('Block', { html: table(3), hasToolbar: true });
  await page.click(EXPAND);
  await opens();
  const [tool, button] = await page.run((expand) => ['#tool', expand].map(probe.box), EXPAND);
  expect(button[0] - tool[0] - tool[2]).toBeGreaterThan(0);
  expect(button[0] - tool[0] - tool[2]).toBeLessThan(20);
  await page.click('#tool');
  await closes();
  expect(await page.run(() => !!$('#tool'))).toBe(false);
});
