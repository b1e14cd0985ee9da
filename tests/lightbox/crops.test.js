import { describe, expect, test } from 'vitest';
import { page, server } from '../support/browser.js';
import {
  FRAME,
  hasStatus,
  holdNextFlight,
  picture,
  PORTRAIT,
  restingBox,
  shown,
  visitGallery,
} from '../support/lightbox.js';
import { drawPicture } from '../support/pictures.js';

describe('opens a crop out, with no frame stretched,', () => {
  const sample = () =>
    page.run((frame) => {
      return [0, 0.3, 0.6, 1].map((fraction) => {
        probe.seek(fraction);
        const { x, y, width, height } = $(frame).getBoundingClientRect();
        return {
          visible: probe.visibleBox(frame),
          whole: [x, y, width, height].map(Math.round),
          stretch: width / height / ($(frame).offsetWidth / $(frame).offsetHeight),
          clip: getComputedStyle($(frame)).clipPath,
        };
      });
    }, FRAME);
  const PLACE =
    'position: absolute; left: 100px; top: 200px; width: 120px; height: 120px; border-radius: 12px';

  test.each([
    [
      'from a square file',
      `<a href="${picture('800x1200')}"><img src="${picture('120x120')}" style="${PLACE}"></a>`,
      [100, 170, 120, 180],
    ],
    [
      'from object-fit and object-position',
      `<img src="${picture('800x1200')}" style="${PLACE}; object-fit: cover; object-position: top">`,
      [100, 200, 120, 180],
    ],
    [
      'from a wrapper that clips',
      `<div style="${PLACE}; overflow: hidden"><img src="${picture('800x1200')}" style="width: 100%; height: 100%; object-fit: cover"></div>`,
      [100, 170, 120, 180],
    ],
  ])('%s', async (_, markup, whole) => {
    await visitGallery(markup);
    await holdNextFlight();
    await page.click('img');
    await hasStatus('ready');
    const frames = await sample();
    expect(frames[0]).toMatchObject({
      visible: [100, 200, 120, 120],
      whole,
      clip: expect.stringContaining('round'),
    });
    expect(frames[3].visible).toEqual(PORTRAIT);
    for (const { stretch } of frames) expect(stretch).toBeCloseTo(1, 2);
  });

  test('when the file comes late', async () => {
    let answer;
    server.routes.set(
      '/late.png',
      (response) => (answer = () => response.end(drawPicture(800, 1200))),
    );
    await visitGallery(`<a href="/late.png"><img src="${picture('120x120')}"></a>`);
    await page.click('img');
    expect(await restingBox()).toEqual([206, 56, 588, 588]);
    answer();
    expect((await shown()).box).toEqual(PORTRAIT);
  });
});

test('scales up an SVG that has only a viewBox and no extension', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><rect width="20" height="10" fill="red"/></svg>';
  server.put('/diagram', svg, { 'content-type': 'image/svg+xml' });
  await visitGallery('<img src="/diagram" width="100">');
  await page.click('img');
  expect((await shown()).box).toEqual([56, 128, 888, 444]);
});

test('shows a tall infographic at a readable width, and pans it', async () => {
  await visitGallery(`<img src="${picture('800x12000')}" height="300">`);
  await page.click('img');
  expect((await shown()).box).toEqual([100, 56, 800, 12000]);
  await page.wheel([500, 300], 300);
  await page.until((frame) => probe.box(frame)[1] < -50, FRAME);
  const [, top] = await restingBox();
  await page.press('PageDown');
  expect(await restingBox()).toEqual([100, expect.closeTo(top - 457, -1), 800, 12000]);
  // It does not run under the buttons above it.
  expect((await page.pixels())(300, 20)).toEqual([10, 10, 12]);
});
