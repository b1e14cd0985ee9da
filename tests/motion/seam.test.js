import { describe, expect, test } from 'vitest';
import { page, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES, shareChanged } from '../support/cards.js';

const TEXT = '<p>Words that wrap in one way on the page, and in another in the window. </p>';
const COLUMNS = '<table width="100%"><tr><td>North<td>12<td>14<tr><td>South<td>9<td>21</table>';
const CHART =
  '<div style="height: 160px"><svg width="100%" height="100%"><rect x="10%" width="30%" height="100%" fill="teal"/></svg></div>';
const DARK =
  'body { background: #111; color: #eee } .card { background: #223; border-color: #556 }';

const land = () => page.run(() => (probe.flight().forEach((it) => it.finish()), moving));

async function shootAt(fraction) {
  await page.run((fraction) => probe.scrub(fraction), fraction);
  return page.screenshot();
}

const start = (method) =>
  page.run((method) => void ((window.moving = fp[method]()), probe.seek(0)), method);

/** How much of `box` differs from the page, in the first frame of opening and the last of closing. */
async function measureSeams(box) {
  const atRest = await page.screenshot();
  await start('open');
  const first = await shootAt(0);
  await land();
  await start('close');
  const last = await shootAt(0.9999);
  await land();
  return Math.max(shareChanged(atRest, first, box), shareChanged(atRest, last, box));
}

describe('the first and the last frame are the page’s own pixels', () => {
  test.each([
    ['text and columns', card(TEXT + COLUMNS), {}],
    ['a chart on a dark page', card(CHART), { css: DARK }],
    ['a card on a page that rings all focus', card(TEXT), { css: ':focus { outline: solid }' }],
    ['a card in a container', `<main>${card(TEXT)}</main>`, { options: { container: 'main' } }],
    ['a card on a zoomed page', card(TEXT), { css: 'body { zoom: 0.8 }' }],
  ])('for %s', async (_, markup, { css = '', options }) => {
    await visitTarget(markup, { css: `${CARD_STYLES} main { height: 500px } ${css}`, options });
    expect(await measureSeams([30, 30, 440, 320])).toBeLessThan(0.002);
  });

  test('for a card and its companion', async () => {
    await visitTarget(`<nav class="card">Filters <button>All</button></nav>${card(TEXT)}`, {
      css: CARD_STYLES,
      options: { companions: [{ element: 'nav', dock: 'top' }] },
    });
    await page.run(() => fp.open().then(fp.close));
    expect(await measureSeams([30, 30, 440, 320])).toBeLessThan(0.002);
  });

  test.each(['fade', 'reveal'])('with %s', async (name) => {
    await visitTarget(card(TEXT + COLUMNS), { css: CARD_STYLES });
    await page.run((name) => fp.update({ effect: lib[name]() }), name);
    expect(await measureSeams(await page.run(() => probe.box('#target')))).toBeLessThan(0.002);
  });
});

test('shows no light box on a dark page, at any point of the way', async () => {
  await visitTarget(card(''), { css: `${CARD_STYLES} ${DARK} .card { background: none }` });
  await start('open');
  for (const fraction of [0.15, 0.35, 0.45, 0.7]) {
    await page.run((fraction) => probe.scrub(fraction), fraction);
    for (const channel of (await page.pixels())(350, 105)) expect(channel).toBeCloseTo(17, -1);
  }
});

test('changes the layout only while the element is all but unseen', async () => {
  await visitTarget(card('<div style="height: 80px; background: #000"></div>'), {
    css: CARD_STYLES,
    options: { easing: 'linear' },
  });
  await start('open');
  const widths = [];
  for (const fraction of [0.29, 0.31]) {
    await page.run((fraction) => probe.scrub(fraction), fraction);
    widths.push(await page.run(() => $('#target').offsetWidth));
    expect((await page.pixels())(250, 125)[0]).toBeGreaterThan(200);
  }
  expect(widths).toEqual([422, 1000]);
});

test('sets off from its own box on a zoomed page', async () => {
  await visitTarget(card(''), {
    css: `${CARD_STYLES} body { zoom: 0.5; margin: 400px } .card { background: #0f0 }`,
    options: { easing: 'linear' },
  });
  await start('open');
  await page.run(() => probe.scrub(0.5));
  const colourAt = await page.pixels();
  // Half way from 200 to 0, and from 411 to 1000.
  const isGreen = (x) => `${colourAt(x, 350)}` === '0,255,0';
  expect([90, 110, 695, 715].map(isGreen)).toEqual([false, true, true, false]);
});

test('turns round before the layout has changed, and leaves no trace', async () => {
  await visitTarget(card(TEXT), { css: CARD_STYLES });
  const result = await page.run(async () => {
    const changed = probe.remember();
    fp.open();
    await probe.scrub(0.2);
    probe.flight().forEach((animation) => animation.play());
    const wasLifted = $('#target').matches(':popover-open');
    await fp.close();
    return [wasLifted, changed()];
  });
  expect(result).toEqual([false, []]);
});

test.each([
  ['a dialog', '<dialog id="popup">Welcome</dialog>', 'showModal'],
  ['a popover', '<div id="popup" popover="manual">Welcome</div>', 'showPopover'],
  [
    'a popover, with no frame on the way,',
    '<div id="popup" popover="manual">Welcome</div>',
    'showPopover',
    true,
  ],
])('stays under %s that is shown as it sets off', async (_, popup, show, isSkipped) => {
  await visitTarget(card(TEXT + popup), { css: CARD_STYLES });
  await page.run(
    (show, isSkipped) => {
      const opened = fp.open();
      $('#popup')[show]();
      if (isSkipped) probe.flight().forEach((animation) => animation.finish());
      return opened;
    },
    show,
    isSkipped,
  );
  await page.run(() => void ($('#popup').style.cssText = 'background: #f00; color: #f00'));
  expect((await page.pixels())(500, 350)).toEqual([255, 0, 0]);
});

test.each(['scale', 'clip'])(
  'morph({ content: %j }) has the open layout from the first frame',
  async (content) => {
    await visitTarget(card(TEXT), { css: CARD_STYLES });
    const width = await page.run((content) => {
      fp.update({ effect: lib.morph({ content }) });
      fp.open();
      return $('#target').offsetWidth;
    }, content);
    expect(width).toBe(1000);
  },
);
