// Run for each file of browser tests: a new tab and server, and no error left on any page.
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { engine, HEIGHT, page, start, stop, WIDTH } from './browser.js';

beforeAll(start);
afterAll(stop);

beforeEach(() => page.resize(WIDTH, HEIGHT));

afterEach(async () => {
  const errors = await page.run(async () => {
    if (document.fullscreenElement) {
      await document.exitFullscreen().catch(() => {});
      // The window takes its time to follow.
      await window.probe?.steady();
    }
    return window.probe?.errors.splice(0) ?? [];
  });
  if (engine === 'chromium') await page.tab.emulateMediaFeatures([]);
  expect(errors).toEqual([]);
});
