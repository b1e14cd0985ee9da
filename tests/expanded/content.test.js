import { expect, test } from 'vitest';
import { expectRoundTrip, page, publish, server, visitTarget } from '../support/browser.js';

test('keeps an iframe loaded and a video playing', async () => {
  const inner = publish('<input id="field">', { script: '' });
  await visitTarget(
    `<div id="target"><iframe src="${inner}"></iframe><video src="/clip.webm" muted loop></video></div>`,
  );
  const [x, y] = await page.run(() => probe.box('iframe'));
  await page.click([x + 40, y + 20]);
  await page.type('kept');
  await page.run(async () => {
    await $('video').play();
    window.stops = [];
    for (const type of ['pause', 'emptied'])
      $('video').addEventListener(type, () => stops.push(type));
  });
  await expectRoundTrip();
  expect(await page.runIn('iframe', () => $('#field').value)).toBe('kept');
  expect(server.requests.filter((path) => inner.endsWith(path))).toHaveLength(1);
  expect(await page.run(() => [$('video').paused, stops])).toEqual([false, []]);
});

test('submits the same form data while open, with no duplicate id', async () => {
  await visitTarget(
    `<form><input type="radio" name="size" value="s"><div id="target">
      <input type="radio" name="size" value="m" checked><input id="name" name="name" value="Ada">
      <button data-fullpage-toggle>Expand</button></div></form>`,
  );
  await page.click('button');
  await page.until(() => fp.phase === 'open');
  expect(await page.run(() => [...new FormData($('form'))])).toEqual([
    ['size', 'm'],
    ['name', 'Ada'],
  ]);
  expect(await page.run(() => probe.all('[id]').map(({ id }) => id))).toEqual(['target', 'name']);
});

test('keeps an inner scroll offset and a selection', async () => {
  await visitTarget(
    `<div id="target" style="width: 300px"><textarea>one two three</textarea>
      <div id="list" style="height: 100px; overflow: auto"><div style="height: 1900px"></div></div>
      <div id="wide" style="overflow: auto"><div style="width: 700px">Fits only when open</div></div></div>`,
  );
  await page.run(() => {
    $('#list').scrollTop = 400;
    $('#wide').scrollLeft = 200;
    $('textarea').focus();
    $('textarea').setSelectionRange(4, 7);
  });
  await expectRoundTrip();
  const whileOpen = await page.run(async () => {
    await fp.open();
    return [
      $('#list').scrollTop,
      probe.focus(),
      $('textarea').selectionStart,
      $('textarea').selectionEnd,
    ];
  });
  expect(whileOpen).toEqual([400, 'textarea', 4, 7]);
});

test.each([
  ['the body', 'body { background: #102030 }', [16, 32, 48]],
  ['a translucent panel', 'html { background: #000 } main { background: #ffffff33 }', [51, 51, 51]],
  [
    'a theme that changes while open',
    'body { background: #fff } .dark body { background: #102030 }',
    [16, 32, 48],
  ],
])(
  'stands on the colour of %s, with the same text colour and no border',
  async (_, css, colour) => {
    await visitTarget(
      '<main><div id="target">Light text</div><p style="background: red; height: 900px"></p></main>',
      {
        css: `body { color: #eee } ${css}`,
      },
    );
    const look = await page.run(async () => {
      await fp.open();
      document.documentElement.className = 'dark';
      await probe.frame();
      const { color, borderTopWidth } = getComputedStyle($('#target'));
      return [color, borderTopWidth];
    });
    expect(look).toEqual(['rgb(238, 238, 238)', '0px']);
    expect((await page.pixels())(500, 400)).toEqual(colour);
  },
);

test.each([
  ['div', `<div id="target"><div style="height: 5000px">Long</div></div>`],
  ['table', `<table id="target">${'<tr><td>A row</td><td>of two</td></tr>'.repeat(200)}</table>`],
])('scrolls a long %s by wheel and Page Down, and never the page behind', async (_, markup) => {
  await visitTarget(`<p>Before</p>${markup}`);
  await page.run(() => fp.open());
  await page.press('PageDown');
  await page.until(() => $('#target').scrollTop > 400);
  await page.run(() => probe.steady());
  const paged = await page.run(() => $('#target').scrollTop);
  await page.wheel([500, 300], 300);
  await page.until((paged) => $('#target').scrollTop > paged + 50, paged);
  await page.run(() => $('#target').scrollTo(0, 1e5));
  await page.wheel([500, 300], 600);
  await page.press('PageDown');
  await page.run(() => probe.steady());
  expect(await page.run(() => [scrollY, probe.covers('#target')])).toEqual([0, true]);
});

test.each([
  ['a short page', ''],
  ['a page with a scrollbar', '<div style="height: 3000px"></div>'],
])('resizes the content exactly twice on %s', async (_, rest) => {
  await visitTarget(
    `<div id="target" style="width: 300px; height: 200px"><div id="content" style="height: 100%"></div></div>${rest}`,
  );
  const sizes = await page.run(async () => {
    const sizes = [];
    new ResizeObserver(([{ contentRect }]) =>
      sizes.push([contentRect.width, contentRect.height]),
    ).observe($('#content'));
    await probe.steady();
    await fp.open();
    await probe.steady();
    await fp.close();
    await probe.steady();
    return sizes.slice(1);
  });
  expect(sizes).toEqual([
    [1000, 700],
    [300, 200],
  ]);
});

test('leaves a fixed box inside it fixed to the window', async () => {
  await visitTarget(
    '<div id="target"><p style="height: 3000px"></p><b style="position: fixed; top: 9px">Menu</b></div>',
  );
  const top = await page.run(async () => {
    await fp.open();
    $('#target').scrollTop = 500;
    return probe.box('b')[1];
  });
  expect(top).toBe(9);
});

test.each([
  [
    'a figure’s picture, above its caption',
    '<figure id="target"><picture><img id="media" src="/picture/90x60.png" width="90"></picture><figcaption>Tiles</figcaption></figure>',
    676,
  ],
  [
    'an iframe in a wrapper of fixed ratio',
    '<div id="target"><div style="position: relative; padding-top: 50%"><iframe id="media" style="position: absolute; inset: 0"></iframe></div></div>',
    700,
  ],
])('stretches %s', async (_, markup, height) => {
  await visitTarget(markup);
  await expectRoundTrip();
  expect(await page.run(() => fp.open().then(() => probe.box('#media')))).toEqual([
    0,
    0,
    1000,
    height,
  ]);
});

test('leaves a picture its size when it has text beside it', async () => {
  await visitTarget('<div id="target"><img src="/picture/90x60.png"> Ada</div>');
  expect(await page.run(() => fp.open().then(() => probe.box('img').slice(2)))).toEqual([90, 60]);
});
