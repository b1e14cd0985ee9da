// What the tests of popups and keys ask of a page, with stand-ins and with real libraries alike.
import { expect } from 'vitest';
import { page, reaches, visitTarget } from './browser.js';

/** Visits a page, and opens its `#target` with no motion. */
export async function visitOpen(body, { options, ...settings } = {}) {
  await visitTarget(body, { ...settings, options: { duration: 0, ...options } });
  await page.run(() => fp.open());
}

/** Lets what the library does on the next few frames happen. */
export const waitFrames = () =>
  page.run(async () => {
    for (let count = 0; count < 4; count++) await probe.frame();
  });

/** Waits until a click in the middle of the element would land on it. */
export const isClickable = (selector) =>
  page.until(
    (selector) =>
      probe.all(selector).some((element) => {
        const [x, y, width, height] = probe.box(element);
        const hit = element.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
        return width > 0 && element.contains(hit);
      }),
    selector,
  );

export const isGone = (selector) =>
  page.until(
    (selector) =>
      !probe.all(selector).some((element) => element.checkVisibility({ visibilityProperty: true })),
    selector,
  );

export async function expectStillOpen() {
  await waitFrames();
  expect(await page.run(() => fp.phase)).toBe('open');
}

export async function expectEscapeCloses() {
  await page.press('Escape');
  await reaches('closed');
  expect(await page.run(() => fp.isOpen)).toBe(false);
}

/** One Escape closes the popup alone, and the next one the element. */
export async function expectTwoEscapes(popup) {
  await page.press('Escape');
  await isGone(popup);
  await expectStillOpen();
  await expectEscapeCloses();
}

/** The names of what has focus after each of `count` presses of `key`. */
export async function stopsOf(key, count) {
  const stops = [];
  while (stops.length < count) {
    await page.press(key);
    stops.push(await page.run(() => probe.focus()));
  }
  return stops;
}
