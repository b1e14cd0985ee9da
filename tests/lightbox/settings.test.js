import { describe, expect, test } from 'vitest';
import { page } from '../support/browser.js';
import {
  control,
  counter,
  drag,
  escape,
  FRAME,
  isClosed,
  LANDSCAPE,
  photo,
  photos,
  picture,
  restingBox,
  shown,
  shows,
  VIEWER,
  visitGallery,
} from '../support/lightbox.js';

const CAPTION = '[data-lightbox-caption]';
const LONG = `data-caption="${'A long account of the morning. '.repeat(30)}"`;

async function open(markup, options, settings) {
  await visitGallery(markup, { options: { duration: 0, ...options }, ...settings });
  await page.click('img');
  return (await shown()).box;
}

describe('captions', () => {
  async function boxes() {
    await page.run(() => probe.steady());
    const [x, y, width, height] = await restingBox();
    const [left, top, across] = await page.run((caption) => probe.box(caption), CAPTION);
    return {
      picture: { x, right: x + width, bottom: y + height },
      caption: { left, top, right: left + across },
    };
  }

  test('below take their room from the picture, slide by slide', async () => {
    await open(photo('a', LONG) + photo('b', 'data-caption="Short"') + photo('c'));
    const long = await boxes();
    expect(long.picture.bottom).toBeLessThanOrEqual(long.caption.top);
    await page.press('ArrowRight');
    const short = await boxes();
    expect(short.picture.bottom).toBeLessThanOrEqual(short.caption.top);
    expect(short.picture.bottom).toBeGreaterThan(long.picture.bottom + 50);
    await page.press('ArrowRight');
    await expect.poll(restingBox, { timeout: 10_000 }).toEqual(LANDSCAPE);
  });

  test('below have their room from the first frame of the opening', async () => {
    await open(photo('a', LONG), { captions: 'below' });
    const first = await boxes();
    await escape();
    await page.run(() => gallery.update({ captions: 'below', duration: 600_000 }));
    await page.click('img');
    await page.until((viewer) => $(viewer), VIEWER);
    const height = await page.run(
      (frame) =>
        probe
          .frame()
          .then(probe.frame)
          .then(() => $(frame).offsetHeight),
      FRAME,
    );
    expect(height).toBeCloseTo(first.picture.bottom - 56, -1);
  });

  test('over leave the picture the whole window', async () => {
    expect(await open(photo('a', LONG), { captions: 'over' })).toEqual([0, 17, 1000, 667]);
  });

  test('beside leave the picture clear of both arrows', async () => {
    await open(photo('a', LONG) + photo('b'), { captions: 'beside' });
    const { picture } = await boxes();
    const [previous, next] = await page.run(
      (...arrows) => arrows.map(probe.box),
      control('previous'),
      control('next'),
    );
    expect(picture.x).toBeGreaterThanOrEqual(previous[0] + previous[2]);
    expect(picture.right).toBeLessThanOrEqual(next[0]);
  });

  test('beside stand at the end of the line, and below on a narrow window', async () => {
    await open(photo('a', LONG), { captions: 'beside' }, { html: 'dir="rtl"' });
    const wide = await boxes();
    expect(wide.picture.x).toBeGreaterThanOrEqual(wide.caption.right);
    expect(wide.picture.right).toBe(944);
    await page.resize(600, 500);
    await page.until((frame) => probe.box(frame)[2] <= 600, FRAME);
    const narrow = await boxes();
    expect(narrow.picture.bottom).toBeLessThanOrEqual(narrow.caption.top);
  });
});

describe('zoom', () => {
  test('can be turned off, and on again while it is open', async () => {
    await open(photo('a'), { zoom: false });
    await page.click([500, 350]);
    await page.press('=');
    expect(await restingBox()).toEqual(LANDSCAPE);
    expect(await page.run((button) => !!$(button), control('zoom'))).toBe(false);
    await page.run(() => gallery.update({ zoom: { max: 1.5 } }));
    await page.click(control('zoom'));
    expect((await restingBox())[2]).toBe(1323);
    await page.press('=');
    expect((await restingBox())[2]).toBe(1323);
  });

  test('enlarges a small picture, and follows the plain wheel', async () => {
    const small = `<img src="${picture('300x200')}">`;
    expect(await open(small + photo('b'), { zoom: { enlarge: true, wheel: true } })).toEqual(
      LANDSCAPE,
    );
    await page.wheel([500, 350], -100);
    await page.until((frame) => probe.box(frame)[2] > 1100, FRAME);
    expect(await counter()).toBe('1 of 2');
  });
});

test('stays open after a click beside the picture and a drag, if it is told to', async () => {
  await open(photo('a'), { closeOnBackdrop: false, closeOnDrag: false });
  await page.click([300, 6]);
  await drag([500, 550], [500, 150]);
  expect(await restingBox()).toEqual(LANDSCAPE);
  await page.run(() => gallery.update({ closeOnDrag: false }));
  await page.click([300, 6]);
  expect(await isClosed()).toBe(true);
});

describe('idle', () => {
  const fades = () =>
    page.until((close) => !$(close).checkVisibility({ opacityProperty: true }), control('close'));

  test('fades the controls but not the caption, and the press that wakes them does not close', async () => {
    await open(photo('a', 'data-caption="Dawn"'), { idle: 800 });
    await page.hover([300, 6]);
    await fades();
    expect(
      await page.run((caption) => $(caption).checkVisibility({ opacityProperty: true }), CAPTION),
    ).toBe(true);
    await page.input([['down'], ['up']]);
    await page.until(
      (close) => $(close).checkVisibility({ opacityProperty: true }),
      control('close'),
    );
    expect(await restingBox()).toEqual(LANDSCAPE);
  });

  test('is on while a slideshow plays, and only then', async () => {
    await open(photos('a', 'b'), { slideshow: 600_000 });
    await page.run(() => {
      const real = setTimeout;
      window.setTimeout = (action, delay) => real(action, delay === 3000 ? 1 : delay);
    });
    await page.hover([500, 300]);
    await page.run(() => probe.steady());
    expect(await page.run((close) => getComputedStyle($(close)).opacity, control('close'))).toBe(
      '1',
    );
    await page.click(control('slideshow'));
    expect(await fades()).toBe(true);
  });
});

test('downloads from an address or under a name of the slide’s own', async () => {
  await open(
    photo('a', 'data-download="/originals/a.tiff"') +
      photo('b', 'data-download="Dusk?.png"') +
      photo('c', 'data-download="?save=c"'),
    { download: true },
  );
  const link = () =>
    page.until((link) => [$(link).pathname, $(link).download], control('download'));
  expect(await link()).toEqual(['/originals/a.tiff', '']);
  await page.press('ArrowRight');
  await shows('b');
  expect(await link()).toEqual([picture('1500x1000', '-b'), 'Dusk?.png']);
  await page.press('ArrowRight');
  await shows('c');
  expect(await page.run((link) => $(link).search, control('download'))).toBe('?save=c');
});
