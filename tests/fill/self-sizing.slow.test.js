import { describe, expect, test } from 'vitest';
import { openByClick, page, visitComponent } from '../support/browser.js';

describe.each([false, true])('with native: %s', (native) => {
  async function prepare(name) {
    await visitComponent(name);
    await page.run(async () => {
      window.fp = lib.createFullpage($('#target'));
      await probe.steady();
    });
  }
  const close = () => page.run(() => fp.close().then(probe.steady));

  test('a Chart.js chart grows, and shrinks back without holding its column wide', async () => {
    await prepare('Charts');
    const boxes = () => page.run(() => ['#chart', '#target', '#neighbour'].map(probe.box));
    const before = await boxes();
    await openByClick({ native });
    await page.until(() => probe.box('#chart')[2] > innerWidth - 20);
    await close();
    expect(await boxes()).toEqual(before);
  });

  test('a Leaflet map has the right size both ways', async () => {
    await prepare('Map');
    await openByClick({ native });
    await page.until(() => map.getSize().equals([innerWidth, innerHeight]));
    await close();
    expect(await page.run(() => map.getSize())).toEqual({ x: 400, y: 300 });
  });
});
