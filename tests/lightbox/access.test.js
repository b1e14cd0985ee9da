// What a screen reader is given, and what is left for someone who zooms or cannot drag.
import { describe, expect, test } from 'vitest';
import { chromiumTest, page, publish, visit } from '../support/browser.js';
import {
  control,
  counter,
  hasStatus,
  isOpen,
  photo,
  picture,
  restingBox,
  shown,
  shows,
  VIEWER,
  visitGallery,
} from '../support/lightbox.js';

const EVERY_OPTION = {
  duration: 0,
  thumbnails: true,
  slideshow: true,
  download: true,
  rotate: true,
};
const LONG = `data-caption="${'A long account of the morning. '.repeat(30)}"`;

test('speaks each slide, its zoom and its failure once, through one region', async () => {
  await visitGallery(
    `${photo('Dawn', 'data-caption="From the pass"')}${photo('Dusk', 'data-caption="Dusk at sea"')}
    <a href="/missing.png"><img alt="Night" src="${picture('150x100')}"></a>`,
    { options: { duration: 0, labels: { zoomed: '{percent} per cent' } } },
  );
  await page.run(() => {
    window.spoken = [];
    const hear = ({ target, addedNodes }) =>
      target.ariaLive && spoken.push(...[...addedNodes].map((node) => node.textContent));
    new MutationObserver((records) => records.forEach(hear)).observe(document.body, {
      childList: true,
      subtree: true,
    });
  });
  await page.click('img');
  for (const [words, key] of [
    ['Dawn', '='],
    ['cent', 'End'],
    ['loaded', 'ArrowLeft'],
  ]) {
    await page.until((words) => spoken.join().includes(words), words);
    await page.press(key);
  }
  await shows('Dusk');
  expect(await page.run(() => spoken.join(', '))).toBe(
    'Dawn, 1 of 3, From the pass, 150 per cent, Night, 3 of 3, This could not be loaded., 2 of 3, Dusk at sea',
  );
  expect(await page.run(() => probe.all('[aria-live],[role=status]').length)).toBe(1);
});

test('pans a zoomed picture by buttons, and keeps the focus when they go', async () => {
  await visitGallery(photo('a'), { options: { duration: 0 } });
  await page.click('img');
  await shown();
  await page.click(control('zoom'));
  const [x, y] = await restingBox();
  await page.click(control('pan-right'));
  await page.click(control('pan-up'));
  expect((await restingBox()).slice(0, 2)).toEqual([x - 438, 56]);
  expect(y).toBeLessThan(0);
  await page.run((button) => $(button).focus(), control('pan-up'));
  await page.press('0');
  await page.until((button) => !$(button), control('pan-up'));
  expect(await page.run((viewer) => document.activeElement.matches(viewer), VIEWER)).toBe(true);
});

chromiumTest('steps by a single tap on a phone, also from an iframe', async () => {
  await page.tab.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
  const frame = `<a href="${publish('Hello', { script: '' })}" data-lightbox-type="iframe"><img src="${picture('150x100')}"></a>`;
  await visitGallery(frame + photo('b'), { options: { duration: 0 } });
  await page.tab.touchscreen.tap(...(await page.locate('img')));
  await hasStatus('ready');
  await page.tab.touchscreen.tap(...(await page.locate(control('next'))));
  await shows('b');
  expect(await counter()).toBe('2 of 2');
});

test.each([
  ['62.5%', '14px'],
  ['200%', '28px'],
])('on a page whose text is %s, the counter is %s', async (root, size) => {
  await visitGallery(photo('a') + photo('b'), { css: `html { font-size: ${root} }` });
  await page.click('#a');
  await isOpen();
  expect(await page.run(() => getComputedStyle($('[data-lightbox-counter]')).fontSize)).toBe(size);
});

describe.each([
  ['at 400% zoom', 320, 256, '100%'],
  ['on a small phone', 320, 568, '100%'],
  ['on a phone on its side', 640, 300, '100%'],
  ['with text at 200% on a phone', 360, 560, '200%'],
])('%s, with every option', (_, width, height, fontSize) => {
  /** Opens, zooms and steps to a missing file. Gives the controls that were ever cut or covered. */
  async function findFaults(options) {
    const until = async (check) => {
      while (!check()) await probe.frame();
      await probe.steady();
    };
    const control = (name) => $(`[data-lightbox-control=${name}]`);
    const overlap = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    const faults = [];

    function look(state) {
      const parts = probe
        .all(
          '[data-lightbox-control],[data-lightbox-counter],[data-lightbox-caption],[data-lightbox-strip],[data-lightbox-status] p',
        )
        .filter((part) => part.checkVisibility({ opacityProperty: true }))
        .map((part) => [
          part.ariaLabel ?? (part.className || 'message'),
          part.getBoundingClientRect(),
        ]);
      if (parts.length < 10) faults.push(`${state}: only ${parts.length} parts show`);
      if (state === 'open' && options.captions !== 'over')
        parts.push([
          'the picture',
          $('[data-lightbox-slide=current] > div').getBoundingClientRect(),
        ]);
      for (const [index, [name, box]] of parts.entries()) {
        if (
          box.left < 0 ||
          box.top < 0 ||
          box.right > innerWidth + 1 ||
          box.bottom > innerHeight + 1
        )
          faults.push(`${state}: ${name} is cut`);
        for (const [other, otherBox] of parts.slice(0, index))
          if (overlap(box, otherBox)) faults.push(`${state}: ${name} is on ${other}`);
      }
    }

    const isStill = () =>
      !document.getAnimations().some(({ playState }) => playState === 'running');
    lib.lightbox($('article'), options);
    $('#a').click();
    await until(
      () => ['slideshow', 'rotate', 'download'].every(control) && $('[data-lightbox-strip]'),
    );
    await until(() => $('[data-lightbox-status=ready]') && $('[data-lightbox-caption][tabindex]'));
    look('open');
    control('zoom').click();
    await until(() => control('pan-up') && isStill());
    look('zoomed');
    control('next').click();
    await until(() => $('[data-lightbox-status=failed]') && isStill());
    look('failed');
    return faults;
  }

  // In an iframe, since WebKit's window cannot be made so small.
  test.each(['below', 'over', 'beside'])(
    'nothing is covered or cut, with captions %s',
    async (captions) => {
      const missing = `<a href="/missing.png" ${LONG}><img src="${picture('150x100')}"></a>`;
      const address = publish(`<article>${photo('a', LONG)}${missing}</article>`, {
        css: `html { font-size: ${fontSize} }`,
      });
      await visit(
        `<iframe src="${address}" width="${width}" height="${height}" allow="fullscreen"></iframe>`,
      );
      await page.until(() => frames[0].lib);
      const faults = await page.run(
        (source, options) => frames[0].eval(`(${source})(${options})`),
        `${findFaults}`,
        JSON.stringify({ ...EVERY_OPTION, captions }),
      );
      expect(faults).toEqual([]);
    },
  );
});
