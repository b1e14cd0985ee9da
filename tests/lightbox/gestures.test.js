import { describe, expect, test } from 'vitest';
import { chromiumTest, page, server } from '../support/browser.js';
import {
  counter,
  drag,
  FRAME,
  holdNextFlight,
  isClosed,
  isHeld,
  hasStatus,
  LANDSCAPE,
  photos,
  picture,
  restingBox,
  shown,
  shows,
  visitGallery,
} from '../support/lightbox.js';

async function openThree() {
  await visitGallery(photos('a', 'b', 'c'));
  await page.click('#a');
  await shown();
}

/** Which spot of the picture lies under a point. */
const spot = ([x, y, width, height], [across, down]) =>
  [(across - x) / width, (down - y) / height].map((share) => share.toFixed(2));

test('zooms about the pointer by a click, laid out sharp, and back by another', async () => {
  await openThree();
  await page.click([600, 350]);
  const zoomed = await restingBox();
  expect(zoomed[2]).toBe(1764);
  expect(spot(zoomed, [600, 350])).toEqual(spot(LANDSCAPE, [600, 350]));
  expect(await page.run((frame) => $(frame).offsetWidth, FRAME)).toBe(1764);
  await page.click([300, 300]);
  expect(await restingBox()).toEqual(LANDSCAPE);
});

test('zooms by keys and by Ctrl and the wheel', async () => {
  await openThree();
  await page.press('=');
  expect((await restingBox())[2]).toBe(1323);
  await page.press('0');
  expect(await restingBox()).toEqual(LANDSCAPE);
  await page.run(() => {
    const init = {
      ctrlKey: true,
      deltaY: -100,
      clientX: 700,
      clientY: 350,
      bubbles: true,
      cancelable: true,
    };
    document.elementFromPoint(700, 350).dispatchEvent(new WheelEvent('wheel', init));
  });
  const zoomed = await restingBox();
  expect(zoomed[2]).toBe(1247);
  expect(spot(zoomed, [700, 350])).toEqual(spot(LANDSCAPE, [700, 350]));
});

test('fetches a larger candidate when zoomed', async () => {
  await visitGallery(
    `<img sizes="150px" srcset="${picture('150x100')} 150w, ${picture('1200x800')} 1200w, ${picture('3000x2000')} 3000w">`,
  );
  await page.click('img');
  await shown();
  expect(server.requests).not.toContain(picture('3000x2000'));
  await page.click([500, 350]);
  expect((await shown()).src).toBe(picture('3000x2000'));
});

test('gives way at an edge, and springs back', async () => {
  await openThree();
  await page.click([100, 350]);
  await restingBox();
  await drag([200, 350], [800, 350], { release: false });
  const [pulled] = await page.run((frame) => probe.box(frame), FRAME);
  expect(pulled).toBeGreaterThan(100);
  expect(pulled).toBeLessThan(300);
  await page.input([['up']]);
  expect((await restingBox())[0]).toBe(56);
});

test('lets the backdrop follow a drag up, and closes', async () => {
  await openThree();
  await drag([500, 450], [500, 303], { release: false });
  expect(await page.run(() => getComputedStyle($('[data-lightbox-veil]')).opacity)).toBe('0.5');
  await page.input([['up']]);
  await isClosed();
});

test('closes by a click beside the picture', async () => {
  await openThree();
  await page.click([300, 6]);
  expect(await isClosed()).toBe(true);
});

test('can be caught on its way out', async () => {
  await openThree();
  await holdNextFlight();
  await page.press('Escape');
  await isHeld();
  await page.run(() => probe.seek(0.2));
  const [x, y, width] = await page.run((frame) => probe.box(frame), FRAME);
  await drag([x + 200, y + 200], [x + 200, y + 212], { release: false });
  const [, , caught] = await page.run((frame) => probe.box(frame), FRAME);
  expect(Math.abs(caught - width)).toBeLessThan(15);
  await page.run(() => probe.steady());
  await page.input([['up']]);
  await hasStatus('ready');
  expect(await restingBox()).toEqual(LANDSCAPE);
});

test('steps at most once for one long, fading wheel burst', async () => {
  await openThree();
  await page.run(() => {
    for (let turn = 0; turn < 90; turn++) {
      const event = new WheelEvent('wheel', {
        deltaX: 120 * 0.96 ** turn,
        bubbles: true,
        cancelable: true,
      });
      Object.defineProperty(event, 'timeStamp', { value: turn * 16 });
      $('[data-lightbox-slide=current]').dispatchEvent(event);
    }
  });
  expect(await counter()).toBe('2 of 3');
});

describe('touch', () => {
  let clock = 0;

  /** Puts fingers down on the first points of their paths, moves them to the last, and lifts them. */
  async function touch(...paths) {
    const session = await page.tab.createCDPSession();
    // Events carry a clock of their own, so that a slow machine makes the same gesture.
    const send = (type, share) => {
      const touchPoints = paths.map(([[x, y], [toX, toY] = [x, y]], id) => ({
        id,
        x: x + (toX - x) * share,
        y: y + (toY - y) * share,
      }));
      return session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: type === 'touchEnd' ? [] : touchPoints,
        timestamp: (clock += 0.016),
      });
    };
    await send('touchStart', 0);
    if (paths[0][1]) for (let step = 1; step <= 8; step++) await send('touchMove', step / 8);
    await send('touchEnd', 1);
  }

  async function openOnTouchScreen() {
    await page.tab.setViewport({ width: 1000, height: 700, hasTouch: true });
    await openThree();
    clock = Date.now() / 1000;
  }

  chromiumTest('a pinch zooms, and a flick pans on after the finger has left', async () => {
    await openOnTouchScreen();
    await touch(
      [
        [450, 350],
        [350, 350],
      ],
      [
        [550, 350],
        [650, 350],
      ],
    );
    const [x, , width] = await restingBox();
    expect(width).toBe(2646);
    await touch([
      [600, 350],
      [500, 350],
    ]);
    expect((await restingBox())[0]).toBeLessThan(x - 200);
  });

  chromiumTest('a double tap zooms', async () => {
    await openOnTouchScreen();
    await touch([[500, 350]]);
    await touch([[500, 350]]);
    expect((await restingBox())[2]).toBe(1764);
  });

  chromiumTest('a swipe sideways steps, and a swipe down closes', async () => {
    await openOnTouchScreen();
    await touch([
      [700, 350],
      [400, 360],
    ]);
    await shows('b');
    expect(await restingBox()).toEqual(LANDSCAPE);
    await touch([
      [500, 200],
      [510, 500],
    ]);
    await isClosed();
  });
});
