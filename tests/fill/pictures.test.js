// `fill` never distorts, separates or hides what showed.
import { expect, test } from 'vitest';
import { engine, page, visit, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

// WebKitGTK's window cannot be as narrow as a phone.
const PHONE = [engine === 'webkit' ? 500 : 390, 844];
const WIDE = '<img src="/picture/1200x500.png" style="display: block; width: 100%">';
const COLUMN = 'height: 420px; display: flex; flex-direction: column';
const FLEXIBLE = '.card > .body { flex: 1; min-height: 0; overflow: auto }';

async function open(markup, { css = '', size } = {}) {
  if (size) await page.resize(...size);
  await visitTarget(markup, { css: `${CARD_STYLES} .card { max-width: 100% } ${css}` });
  await page.until(() => probe.all('img, video').every((it) => it.naturalWidth || it.videoWidth));
  await page.run(() => fp.open().then(probe.frame).then(probe.frame));
}
const boxOf = (selector) => page.run((selector) => probe.box(selector), selector);

test('a picture beside a paragraph keeps its ratio', async () => {
  await open(
    card(
      `<div style="display: flex; align-items: flex-start"><img src="/picture/900x1000.png" style="width: 45%"><p>${'Words '.repeat(40)}</p></div>`,
    ),
  );
  const [, , width, height] = await boxOf('img');
  expect(width / height).toBeCloseTo(0.9, 2);
});

test.each([
  ['two rows of pictures', WIDE + WIDE],
  [
    'a picture between paragraphs',
    `<p style="margin: 0">Before</p>${WIDE}<p style="margin: 0">After</p>`,
  ],
])('on a phone, %s stay together', async (_, body) => {
  await open(card(body), { size: PHONE });
  const boxes = await page.run(() => [...$('.body').children].map(probe.box));
  for (const [index, [, top]] of boxes.slice(1).entries())
    expect(Math.abs(top - boxes[index][1] - boxes[index][3])).toBeLessThan(2);
});

const CENTRING =
  '<div style="height: 100%; display: flex; align-items: center; justify-content: center">';
const NESTED = `${CENTRING.repeat(3)}<img id="shown" src="/picture/1200x800.png" style="max-width: 100%; max-height: 100%; object-fit: contain">${'</div>'.repeat(3)}`;

test.each([
  ['a picture in boxes that centre it', `<div id="target" style="height: 300px">${NESTED}</div>`],
  ['the same under a header', card(NESTED, COLUMN)],
  [
    'a low, wide diagram',
    '<div id="target"><svg viewBox="0 0 1400 200" width="100%"><rect id="shown" width="1400" height="200"/></svg></div>',
  ],
])('on a phone, %s is centred', async (_, markup) => {
  await open(markup, { size: PHONE, css: FLEXIBLE });
  const [, top, , height] = await boxOf('#shown');
  const [middle, overflow] = await page.run(() => [
    innerHeight / 2,
    $('#target').scrollHeight - $('#target').clientHeight,
  ]);
  expect(Math.abs(top + height / 2 - middle)).toBeLessThan(40);
  expect(overflow).toBe(0);
});

test.each([
  ['a video', '<video id="shown" src="/clip.webm" controls style="width: 100%"></video>', COLUMN],
  [
    'a chart that already scrolls a little',
    '<div id="shown" style="height: 220px"><canvas style="display: block; width: 100%; height: 100%"></canvas></div>',
    `${COLUMN}; height: 330px`,
  ],
])('a body that may scroll is filled by %s, with no scrollbar', async (_, body, style) => {
  await open(card(body, style), { css: FLEXIBLE, size: [1200, 700] });
  expect((await boxOf('#shown'))[3]).toBeGreaterThan(520);
  expect(await page.run(() => $('.body').scrollHeight - $('.body').clientHeight)).toBe(0);
});

test('a picture is fitted to a body that may scroll, and that it left half empty', async () => {
  const body = '<img src="/picture/900x1000.png" style="display: block; width: 45%">';
  await open(card(body, COLUMN), { css: FLEXIBLE, size: [1400, 600] });
  expect(await page.run(() => $('.body').scrollHeight - $('.body').clientHeight)).toBe(0);
});

test('a lone picture makes room for what comes to stand beside it', async () => {
  await open(`<div id="target" style="width: 400px">${WIDE}</div>`, { size: [1400, 600] });
  await page.run(() => $('#target').insertAdjacentHTML('afterbegin', '<p>A notice</p>'));
  await page.run(() => probe.steady());
  expect(await page.run(() => $('#target').scrollHeight - $('#target').clientHeight)).toBe(0);
});

test('a lone iframe in a table takes the window, also after a target in a shadow root', async () => {
  await visit('<div id="host"></div><table><tr><td><iframe></iframe></td></tr></table>');
  const isFilled = await page.run(async () => {
    const root = $('#host').attachShadow({ mode: 'open' });
    lib.createFullpage(root.appendChild(document.createElement('div')));
    await lib.createFullpage($('table'), { duration: 0 }).open();
    await probe.frame();
    return probe.box('iframe')[3] > innerHeight * 0.8;
  });
  expect(isFilled).toBe(true);
});
