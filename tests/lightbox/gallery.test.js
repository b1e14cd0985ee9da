import { describe, expect, test } from 'vitest';
import { page, server, visitComponent } from '../support/browser.js';
import {
  control,
  counter,
  drag,
  FRAME,
  hasStatus,
  holdNextFlight,
  isClosed,
  isHeld,
  isOpen,
  photos,
  PORTRAIT,
  shown,
  shows,
  visitGallery,
} from '../support/lightbox.js';

async function openThree(settings) {
  await visitGallery(photos('a', 'b', 'c'), settings);
  await page.click('#a');
  await shown();
}

async function countersAfter(...keys) {
  const counters = [];
  for (const key of keys) {
    await page.press(key);
    counters.push(parseInt(await counter()));
  }
  return counters;
}

test('steps by arrows, Home and End, and stops at the ends', async () => {
  await openThree();
  expect(
    await countersAfter('ArrowLeft', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home'),
  ).toEqual([1, 2, 3, 3, 2, 1]);
});

test('goes round with loop', async () => {
  await openThree({ options: { loop: true } });
  expect(await countersAfter('ArrowLeft', 'ArrowRight')).toEqual([3, 1]);
});

test('mirrors keys, swipes and controls from right to left', async () => {
  await openThree({ html: 'dir="rtl"' });
  expect(await countersAfter('ArrowLeft', 'ArrowRight')).toEqual([2, 1]);
  await shown();
  await drag([300, 300], [700, 300]);
  await shows('b');
  const [[next], [close]] = await page.run(
    (...controls) => controls.map(probe.box),
    control('next'),
    control('close'),
  );
  expect([next, close]).toEqual([6, 6]);
  const pointsLeft = (arrow) => {
    const [end, tip] = [0, 0.5].map((share) =>
      $(arrow)
        .getPointAtLength($(arrow).getTotalLength() * share)
        .matrixTransform($(arrow).getScreenCTM()),
    );
    return tip.x < end.x;
  };
  expect(await page.run(pointsLeft, `${control('next')} path`)).toBe(true);
});

test('closes into the current image’s thumbnail', async () => {
  await openThree();
  await page.press('End');
  await shown();
  await holdNextFlight();
  await page.press('Escape');
  await isHeld();
  const [landing, thumbnail] = await page.run(
    (frame) => (probe.seek(0.9999), [probe.visibleBox(frame), probe.box('#c img')]),
    FRAME,
  );
  expect(landing).toEqual(thumbnail);
});

test('plays a slideshow to the end, and offers the file for download', async () => {
  await openThree({ options: { slideshow: 100, download: true } });
  await page.click(control('slideshow'));
  await shows('c');
  await page.until((button) => $(button).title === 'Start slideshow', control('slideshow'));
  expect(
    await page.run(
      (link) => [$(link).pathname, $(link).hasAttribute('download')],
      control('download'),
    ),
  ).toEqual(['/picture/1500x1000-c.png', true]);
});

test('goes into real fullscreen by its button, and leaves that on closing', async () => {
  await openThree();
  await page.click(control('fullscreen'));
  await page.until((frame) => document.fullscreenElement && probe.isOnTop(frame), FRAME);
  await page.run(() => probe.steady());
  await page.click(control('close'));
  await isClosed();
  expect(await page.run(() => document.fullscreenElement)).toBe(null);
});

test('keeps a link to the slide in the address, which opens it again', async () => {
  const options = { deepLink: 'photo' };
  await openThree({ options });
  await page.press('ArrowRight');
  await page.until(() => location.search === '?photo=b');
  await page.run(() => history.back());
  await isClosed();
  await page.run(() => history.forward());
  await shows('b');
  await page.reload();
  await page.until(() => window.lib);
  await page.run((options) => void lib.lightbox($('article'), options), options);
  await shows('b');
  await isOpen();
  await page.press('Escape');
  expect(await page.until(() => location.search === '')).toBe(true);
});

describe('<Lightbox>', () => {
  const show = (index) => page.run((index) => void app.show(index), index);
  const state = () => page.run(() => lib.tick().then(app.read));

  test('binds index and open, and renders its snippets', async () => {
    const list = [
      { src: '/picture/900x600.png', alt: 'First' },
      { src: '/picture/600x900.png', alt: 'Second' },
      { type: 'custom', text: 'Mine' },
    ];
    await visitComponent('Album', { list });
    await show(1);
    expect((await shown()).box).toEqual(PORTRAIT);
    expect(await page.run(() => [$('em').textContent, $('#own').textContent])).toEqual([
      'Second, 1/3',
      'Mine false',
    ]);
    await page.click('#third');
    await page.until(() => $('#own').textContent === 'Mine true' && probe.isOnTop('#own'));
    await page.press('Escape');
    await isClosed();
    expect(await state()).toEqual({ index: 2, open: false });
    await show(0);
    await shows('First');
  });

  test('takes the nearest index in range, and stays closed with no items', async () => {
    await visitComponent('Album', { count: 3 });
    await show(99);
    await shows('Photo 2');
    expect(await state()).toEqual({ index: 2, open: true });
    await page.run(() => void app.change((items) => [{ src: '/picture/9x9.png' }, ...items]));
    expect(await state()).toEqual({ index: 3, open: true });
    await page.run(() => void app.change(() => []));
    await isClosed();
    await show(0);
    expect((await state()).open).toBe(false);
  });

  test('opens a deep link once its items have come', async () => {
    await visitComponent('Album', { deepLink: 'photo' });
    await page.run(() => {
      history.replaceState(null, '', '?photo=2');
      dispatchEvent(new Event('popstate'));
    });
    await page.run(
      () =>
        void app.change(() =>
          ['One', 'Two'].map((alt) => ({ src: `/picture/90x60-${alt}.png`, alt })),
        ),
    );
    expect(await shows('Two')).toBe(true);
  });

  test('shows a sign for an item whose address could run a script', async () => {
    await visitComponent('Album', {
      list: [{ type: 'iframe', src: 'javascript:parent.ran = true' }],
    });
    await show(0);
    await hasStatus('failed');
    expect(await page.run(() => [!!$('iframe'), !!window.ran])).toEqual([false, false]);
  });

  test('holds and fetches only three of 10,000 slides, and windows the strip', async () => {
    await visitComponent('Album', { count: 10_000, thumbnails: true });
    await show(5000);
    await shown();
    await page.until(
      () =>
        probe.all('[data-lightbox-slide] img[src*=large]').filter(({ complete }) => complete)
          .length === 3,
    );
    const fetched = (kind) =>
      [
        ...new Set(server.requests.flatMap((path) => path.match(`${kind}(\\d{4})`)?.[1] ?? [])),
      ].sort();
    expect(fetched('large')).toEqual(['4999', '5000', '5001']);
    expect(fetched('small').length).toBeLessThan(30);
    expect(await page.run(() => probe.all('[data-lightbox-strip] button').length)).toBeLessThan(30);
    await page.click('[data-index="5004"]');
    await shows('Photo 5004');
  });
});

test('stays closed when it is closed just as a step has rewritten the address', async () => {
  await visitGallery(photos('a', 'b'), { options: { deepLink: 'photo', duration: 0 } });
  await page.click('#a');
  await shown();
  await page.until(() => location.search === '?photo=a');
  const openings = await page.run(async () => {
    let openings = 0;
    addEventListener('fullpagechange', ({ detail }) => (openings += detail.phase === 'open'), true);
    const { replaceState } = history;
    history.replaceState = (...values) => {
      replaceState.apply(history, values);
      queueMicrotask(() => $('[data-lightbox-control=close]')?.click());
    };
    await probe.steady();
    $('[data-lightbox-control=next]').click();
    await probe.steady();
    return openings;
  });
  expect(openings).toBe(0);
  await isClosed();
});
