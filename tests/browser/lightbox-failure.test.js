import { describe, expect, onTestFinished, test } from 'vitest';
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
  visitGallery,
} from '../support/lightbox.js';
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

  test('the link still works if the viewer’s code cannot be loaded', async () => {
    await visitGallery(photo('a'));
    server.routes.set('/assets/*', (response) => response.writeHead(404).end());
    onTestFinished(() => server.routes.delete('/assets/*'));
    await page.click('#a');
    await page.arrivesAt(server.origin + picture('1500x1000', '-a'));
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
