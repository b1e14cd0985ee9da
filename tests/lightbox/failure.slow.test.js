import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { page, server } from '../support/browser.js';
import {
  counter,
  escape,
  FRAME,
  hasStatus,
  holdNextFlight,
  isClosed,
  isHeld,
  isOpen,
  photo,
  LANDSCAPE,
  picture,
  restingBox,
  shown,
  shows,
  VIEWER,
  visitCutOffGallery,
  visitGallery,
} from '../support/lightbox.js';
import { inRoot } from '../support/paths.js';
import { drawPicture } from '../support/pictures.js';

describe('failure', () => {
  const thumbnail = picture('150x100');

  test('a missing file leaves the thumbnail and a sign, and can be tried again', async () => {
    await visitGallery(`<a href="/missing.png"><img src="${thumbnail}"></a>`);
    await page.click('img');
    await hasStatus('failed');
    expect(await restingBox()).toEqual(LANDSCAPE);
    expect((await page.pixels())(200, 150)).toEqual([220, 40, 40]);
    expect(await page.run(() => $('[data-lightbox-status] a').pathname)).toBe('/missing.png');
    server.put('/missing.png', drawPicture(1500, 1000));
    await page.click('[data-lightbox-status] button');
    expect((await shown()).src).toBe('/missing.png');
    await escape();
  });

  test('a file that never answers leaves the thumbnail and a progress sign, and is closable', async () => {
    server.routes.set('/silent.png', () => {});
    await visitGallery(`<a href="/silent.png"><img src="${thumbnail}"></a>`);
    await page.click('img');
    await isOpen();
    await page.until(() => getComputedStyle($('[role=progressbar]')).opacity === '1');
    expect((await page.pixels())(200, 150)).toEqual([220, 40, 40]);
    await escape();
  });

  describe('a file that has stalled', () => {
    const large = drawPicture(1500, 1000);
    const clip = readFileSync(inRoot('tests/fixtures/public/clip.webm'));
    const sendHalf = (response) => response.write(large.subarray(0, large.length / 2));

    /** Opens a link whose answer never ends, and gives that answer. Long timers run five times as fast. */
    async function stall(path, { attributes = '', begin } = {}) {
      let held;
      server.routes.set(path, (response) => ((held = response), begin?.(response)));
      await visitGallery(`<a href="${path}" ${attributes}><img src="${thumbnail}"></a>`);
      await page.run(() => {
        const real = setTimeout;
        window.setTimeout = (action, delay) => real(action, delay >= 2000 ? delay / 5 : delay);
      });
      await page.click('img');
      await hasStatus('stalled');
      return held;
    }

    test('leaves the thumbnail, and is still shown if it comes after all', async () => {
      const response = await stall('/late.png');
      expect(await restingBox()).toEqual(LANDSCAPE);
      expect((await page.pixels())(200, 150)).toEqual([220, 40, 40]);
      response.end(large);
      expect((await shown()).src).toBe('/late.png');
    });

    test.each([
      ['a picture', '/stuck.png', large],
      ['half a picture', '/half.png', large, { begin: sendHalf }],
      [
        'half a picture with no extension',
        '/half',
        large,
        { begin: sendHalf, attributes: 'type="image/png"' },
      ],
      ['a video', '/stuck.webm', clip],
      ['a page', '/stuck.html', 'Hello', { attributes: 'data-lightbox-type="iframe"' }],
    ])('is asked for anew by the retry button: %s', async (_, path, body, settings) => {
      await stall(path, settings);
      const asked = () => server.requests.filter((request) => request === path).length;
      const before = asked();
      server.put(path, body, body === large ? { 'content-type': 'image/png' } : {});
      await page.click('[data-lightbox-status] button');
      await hasStatus('ready');
      expect(asked()).toBeGreaterThan(before);
    });
  });

  test('the link still works if the viewer’s code cannot be loaded', async () => {
    const origin = await visitCutOffGallery(photo('a'));
    await page.click('#a');
    await page.arrivesAt(origin + picture('1500x1000', '-a'));
    expect(await page.until(() => document.contentType === 'image/png')).toBe(true);
  });

  test('a javascript: address is never loaded or linked', async () => {
    const script = ' JaVa\tScript:window.ran = true';
    await visitGallery(
      `<a href="${script}"><img data-src="${script}" src="${picture('900x600')}"></a>`,
      { options: { download: true } },
    );
    await page.click('img');
    expect((await shown()).src).toBe(picture('900x600'));
    expect(
      await page.run(
        (viewer) => [window.ran ?? false, $(viewer).innerHTML.includes('ran =')],
        VIEWER,
      ),
    ).toEqual([false, false]);
  });
});

describe('changing markup', () => {
  const add = (where, markup) =>
    page.run((where, markup) => $('article').insertAdjacentHTML(where, markup), where, markup);

  test('is followed while closed and while open', async () => {
    await visitGallery(photo('b'));
    await add('beforeend', `<img id="c" alt="c" src="${picture('600x400')}" width="90">`);
    expect(await page.run(() => $('#c').tabIndex)).toBe(0);
    await page.click('#c');
    await isOpen();
    expect(await counter()).toBe('2 of 2');
    await add('afterbegin', photo('a'));
    expect(await counter()).toBe('3 of 3');
    await shows('c');
    await page.run(() => $('#c').remove());
    await shows('b');
    expect(await counter()).toBe('2 of 2');
  });

  test.each([
    ['no thumbnail is left', () => $('article').replaceChildren()],
    [
      'the thumbnail is out of sight',
      () => (($('article').style.marginTop = '3000px'), $('[data-lightbox-control=close]').click()),
    ],
  ])('fades out when %s', async (_, change) => {
    await visitGallery(photo('a'));
    await page.click('#a');
    await shown();
    await holdNextFlight();
    await page.run(change);
    await isHeld();
    const [box, opacity] = await page.run(
      (frame) => (probe.seek(0.3), [probe.box(frame), +getComputedStyle($(frame)).opacity]),
      FRAME,
    );
    expect(box).toEqual(LANDSCAPE);
    expect(opacity).toBeLessThan(0.9);
    await page.run(() => probe.flight().forEach((animation) => animation.finish()));
    await isClosed();
  });
});
