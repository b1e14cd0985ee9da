import { expect, test } from 'vitest';
import { page } from '../support/browser.js';
import {
  control,
  FRAME,
  holdNextFlight,
  isHeld,
  LANDSCAPE,
  photos,
  PICTURE,
  PORTRAIT,
  restingBox,
  shown,
  shows,
  visitGallery,
} from '../support/lightbox.js';
import { QUARTERS } from '../support/pictures.js';

async function openRotatable() {
  await visitGallery(photos('a', 'b'), { options: { rotate: true } });
  await page.click('#a');
  await shown();
  await page.locate(control('rotate'));
}

/** Where the picture rests, and which of its quarters is at the top left. */
async function pose() {
  const box = await restingBox();
  const colour = (await page.pixels())(box[0] + 100, box[1] + 100);
  return [box, QUARTERS.findIndex((quarter) => `${quarter}` === `${colour}`)];
}

test('turns by button and key, refitted, and is upright again after a step', async () => {
  await openRotatable();
  await page.click(control('rotate'));
  expect(await pose()).toEqual([PORTRAIT, 2]);
  await page.press('r');
  expect(await pose()).toEqual([LANDSCAPE, 3]);
  await page.press('Shift+R', 'Shift+R', 'Shift+R');
  expect(await pose()).toEqual([PORTRAIT, 1]);
  await page.press('ArrowRight', 'ArrowLeft');
  await shows('a');
  expect(await pose()).toEqual([LANDSCAPE, 0]);
});

test('starts a turn from where the picture lay, and zooms and pans when turned', async () => {
  await openRotatable();
  const start = await page.run(
    async (button, frame, picture) => {
      $(button).click();
      await Promise.resolve();
      const animations = $(frame).getAnimations();
      for (const animation of animations) animation.currentTime = 0;
      return [animations.length, probe.box(picture)];
    },
    control('rotate'),
    FRAME,
    PICTURE,
  );
  expect(start).toEqual([1, LANDSCAPE]);
  await restingBox();
  await page.click([500, 100]);
  expect(await restingBox()).toEqual([0, -12, 1000, 1500]);
  await page.press('ArrowDown');
  expect(await restingBox()).toEqual([0, -132, 1000, 1500]);
  expect(await page.run((picture) => probe.box(picture), PICTURE)).toEqual([0, -132, 1000, 1500]);
});

test('turns back on its way to the thumbnail', async () => {
  await openRotatable();
  await page.press('r');
  await restingBox();
  await holdNextFlight();
  await page.press('Escape');
  await isHeld();
  const [start, end, thumbnail] = await page.run(
    (picture) => [
      probe.box(picture),
      (probe.seek(0.9999), probe.box(picture)),
      probe.box('#a img'),
    ],
    PICTURE,
  );
  expect([start, end]).toEqual([PORTRAIT, thumbnail]);
  expect((await page.pixels())(end[0] + 20, end[1] + 20)).toEqual(QUARTERS[0]);
});

test('has no button and no key without the option', async () => {
  await visitGallery(photos('a'), { options: { duration: 0 } });
  await page.click('#a');
  await shown();
  await page.press('r');
  expect(await pose()).toEqual([LANDSCAPE, 0]);
  expect(await page.run((button) => !!$(button), control('rotate'))).toBe(false);
});
