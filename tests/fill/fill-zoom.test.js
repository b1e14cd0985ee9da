import { expect, test } from 'vitest';
import { expectRoundTrip, HEIGHT, page, visitTarget, WIDTH } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const FIGURE = `<canvas width="380" height="120"></canvas><p>A caption that is long enough to need a second line here</p><button>More</button>`;

const visitZooming = (markup) =>
  visitTarget(markup, { css: CARD_STYLES, options: { fill: 'zoom' } });
const boxOf = (selector) => page.run((selector) => probe.box(selector), selector);

async function openUntilWider(selector) {
  const [, , width] = await boxOf(selector);
  await page.run(() => fp.open());
  await page.until((selector, width) => probe.box(selector)[2] > width * 1.5, selector, width);
}

test('keeps the closed layout, magnifies it to fit the window, and follows that', async () => {
  await visitZooming(card(FIGURE));
  const layout = () =>
    page.run(() => ['canvas', 'p'].map((it) => [$(it).offsetWidth, $(it).offsetHeight]));
  const closed = await layout();
  await expectRoundTrip();
  await openUntilWider('canvas');
  expect(await layout()).toEqual(closed);
  const [[left, top, width], [, footer, , height]] = [await boxOf('header'), await boxOf('footer')];
  expect(Math.abs(top) + Math.abs(footer + height - HEIGHT)).toBeLessThanOrEqual(5);
  expect(Math.abs(left + width / 2 - WIDTH / 2)).toBeLessThanOrEqual(2);

  await page.resize(600, 700);
  await page.until(() => Math.abs(probe.box('header')[2] - 600) <= 4);
  await page.run(() => fp.update({ fill: false }));
  await page.until(() => probe.box('canvas')[2] === 380);
});

test('lets controls be pressed, and a canvas know where it was', async () => {
  await visitZooming(card(FIGURE));
  await page.run(() => {
    window.heard = [];
    $('button').onclick = () => heard.push('more');
    $('canvas').onclick = ({ offsetX, offsetY }) =>
      heard.push([offsetX, offsetY].map((it) => Math.round(it / 10) * 10));
  });
  await openUntilWider('canvas');
  await page.click('#target button');
  await page.click('canvas');
  expect(await page.run(() => heard)).toEqual(['more', [190, 60]]);
});

test('magnifies text that stands directly in the element, and what comes later', async () => {
  await visitZooming(
    '<p id="target" style="width: 200px; padding: 20px">4,210 <small style="font-size: 12px">orders</small></p>',
  );
  await page.run(() => fp.open());
  await page.until(() => getComputedStyle($('small')).zoom > 4);
  const sizes = () =>
    page.run(() => ['#target', 'small'].map((it) => parseFloat(getComputedStyle($(it)).fontSize)));
  expect((await sizes())[0]).toBeCloseTo((16 * (WIDTH - 2)) / 240, 1);
  await page.run(() => void $('#target').append($('small').cloneNode(true)));
  await page.until(() => probe.all('small[data-fullpage-zoom]').length === 2);
});

test('fits a flexible card above a group’s controls', async () => {
  const flexible = 'display: flex; flex-direction: column; width: 300px; height: 300px';
  await visitTarget(
    `<div id="target" style="${flexible}"><b>Sun</b><b id="last" style="margin-top: auto">2,006</b></div><p id="other">Next</p>`,
    {
      options: { fill: 'zoom', group: 'board' },
    },
  );
  await page.run(() => void lib.createFullpage($('#other'), { group: 'board' }));
  await openUntilWider('#last');
  const gapToControls = () => innerHeight - 56 - $('#last').getBoundingClientRect().bottom;
  await expect
    .poll(async () => Math.abs(await page.run(gapToControls)), { timeout: 15_000 })
    .toBeLessThan(4);
});
