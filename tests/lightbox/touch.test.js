// The viewer on a phone. Only Chromium's driver has touch.
import { beforeEach, expect } from 'vitest';
import { chromiumTest, engine, page } from '../support/browser.js';
import {
  control,
  counter,
  FRAME,
  hasStatus,
  photo,
  photos,
  picture,
  restingBox,
  shown,
  shows,
  visitGallery,
} from '../support/lightbox.js';

beforeEach(async () => {
  if (engine === 'chromium')
    await page.tab.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
});

async function open(markup, options) {
  await visitGallery(markup, { options: { duration: 0, ...options } });
  await tap('img');
  await hasStatus('ready');
  await restingBox();
}

const tap = async (where) => page.tab.touchscreen.tap(...(await page.locate(where)));

async function swipe([x, y], distance, halfway) {
  const finger = await page.tab.touchscreen.touchStart(x, y);
  for (const share of [0.1, 0.3, 0.6, 1]) {
    await finger.move(x + distance * share, y);
    if (share === 0.3) await halfway?.();
  }
  await finger.end();
}

const showsControls = (count) =>
  page.until(
    (count) =>
      probe
        .all('[data-lightbox-control],[data-lightbox-counter],[data-lightbox-strip]')
        .filter((part) => part.checkVisibility({ opacityProperty: true })).length === count,
    count,
  );

chromiumTest('a swipe from the edge steps', async () => {
  await open(photos('a', 'b'));
  await swipe([360, 350], -250);
  expect(await shows('b')).toBe(true);
});

chromiumTest('a zoomed picture has the screen, and single taps still pan it', async () => {
  await open(photos('a', 'b'), { thumbnails: true });
  await tap(control('zoom'));
  const [x] = await restingBox();
  await showsControls(0);
  await tap([195, 350]);
  // Zoom, fullscreen, close, two arrows and four pan buttons.
  await showsControls(9);
  await tap(control('pan-right'));
  expect((await restingBox())[0]).toBeLessThan(x - 100);
});

chromiumTest.each([
  ['a tap', 'close', {}],
  ['a tap', 'next', {}],
  ['idleness', 'close', { idle: 700 }],
  ['idleness', 'next', { idle: 700 }],
])('after %s has faded them, a tap on %s only brings the controls back', async (_, name, more) => {
  await open(photos('a', 'b'), more);
  if (!more.idle) await tap(FRAME);
  await showsControls(0);
  await tap(control(name));
  await showsControls(6);
  expect(await counter()).toBe('1 of 2');
});

chromiumTest('two quick taps on a button cannot zoom the page', async () => {
  await open(photos('a', 'b'));
  expect(await page.run((next) => getComputedStyle($(next)).touchAction, control('next'))).toBe(
    'manipulation',
  );
});

chromiumTest('a touch after a lost pointerup starts afresh', async () => {
  await open(photos('a', 'b'));
  // As after the menu of a long press on iOS.
  await page.run((frame) => {
    const init = { pointerId: 77, pointerType: 'touch', isPrimary: true, bubbles: true };
    $(frame).dispatchEvent(new PointerEvent('pointerdown', { ...init, clientX: 9, clientY: 300 }));
  }, FRAME);
  await swipe([300, 350], -250);
  expect(await shows('b')).toBe(true);
});

chromiumTest('a swipe outlasts the node under the finger', async () => {
  await open(`${photo('a')}<svg viewBox="0 0 3 2" width="300"><rect width="3" height="2"/></svg>`, {
    selector: 'img, svg',
  });
  await page.press('ArrowRight');
  await page.locate(`${FRAME} rect`);
  await swipe([60, 350], 250, () => page.run(() => void ($('article svg').outerHTML += '')));
  expect(await shows('a')).toBe(true);
  await shown();
});

chromiumTest('a swipe on a video in its own fullscreen does not step', async () => {
  await open(`<a href="/clip.webm"><img src="${picture('160x120')}"></a>${photo('b')}`);
  await page.run(() => $('video').requestFullscreen());
  await page.run(() => probe.steady());
  await swipe([300, 300], -250);
  await page.run(() => probe.steady());
  expect([await counter(), await page.run(() => !!document.fullscreenElement)]).toEqual([
    '1 of 2',
    true,
  ]);
});
