// The open element follows the visual viewport. Only Chromium can emulate a phone.
import { expect, test } from 'vitest';
import { chromiumTest, page, visitTarget } from '../support/browser.js';

const EDITOR = `<div id="target">
  <textarea style="display: block; width: 95%; height: 200px"></textarea><button id="save">Save</button></div>`;
const head = '<meta name="viewport" content="width=device-width, initial-scale=1">';

const hold = (width, height) =>
  page.tab.setViewport({ width, height, isMobile: true, hasTouch: true });

/** Waits until the element is the visual viewport, and gives its size and the page's scale. */
const fitsScreen = (screenWidth, screenHeight) =>
  page.until(
    (screenWidth, screenHeight) => {
      const { x, y, width, height } = $('#target').getBoundingClientRect();
      const { offsetLeft, offsetTop, scale } = visualViewport;
      const gaps = [
        x - offsetLeft,
        y - offsetTop,
        width * scale - screenWidth,
        height * scale - screenHeight,
      ];
      return gaps.every((gap) => Math.abs(gap) < 1.5) && { scale: +scale.toFixed(2) };
    },
    screenWidth,
    screenHeight,
  );

chromiumTest('it follows a phone that is turned, and so does the page behind', async () => {
  await hold(844, 390);
  await visitTarget(EDITOR, { head });
  await page.run(() => fp.open());
  for (const size of [
    [390, 844],
    [390, 784],
    [844, 390],
    [1000, 390],
  ]) {
    await hold(...size);
    await page.until((width) => document.documentElement.offsetWidth === width, size[0]);
    await page.run(() => probe.steady());
    expect(await fitsScreen(...size)).toEqual({ scale: 1 });
  }
});

chromiumTest('it follows a turn on a page that is too wide for the upright phone', async () => {
  await hold(390, 844);
  await visitTarget(`${EDITOR}<div style="width: 800px; height: 9px"></div>`);
  await page.run(() => fp.open());
  await fitsScreen(390, 844);
  await hold(844, 390);
  expect(await fitsScreen(844, 390)).toEqual({ scale: 1 });
});

// A phone's keyboard shrinks and pans the visual viewport, and leaves the window as it is.
const showKeyboard = (height, offsetTop = 0) =>
  page.run(
    (values) => {
      for (const [name, value] of Object.entries(values))
        Object.defineProperty(visualViewport, name, { value, configurable: true });
      visualViewport.dispatchEvent(new Event('resize'));
    },
    { height, offsetTop },
  );

test('it fits above the on-screen keyboard, and takes the room back afterwards', async () => {
  await visitTarget(EDITOR);
  await page.run(() => ($('textarea').focus(), fp.open()));
  const saveBottom = () => page.run(() => $('#save').getBoundingClientRect().bottom);
  await expect.poll(saveBottom).toBeGreaterThan(600);
  await showKeyboard(400, 120);
  await fitsScreen(1000, 400);
  await expect.poll(saveBottom).toBeLessThanOrEqual(520);
  await showKeyboard(700);
  expect(await fitsScreen(1000, 700)).toEqual({ scale: 1 });
});

test('the field that has brought the keyboard up stays visible', async () => {
  await visitTarget('<div id="target"><p style="height: 560px">Text</p><input></div>');
  await page.run(() => fp.open().then(() => $('input').focus()));
  await showKeyboard(400);
  expect(await page.until(() => probe.isOnTop('input') && $('#target').scrollTop > 100)).toBe(true);
});
