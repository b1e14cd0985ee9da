import { expect, test } from 'vitest';
import { page, publish, server, visit } from '../support/browser.js';
import {
  counter,
  escape,
  FRAME,
  hasStatus,
  isOpen,
  photo,
  photos,
  LANDSCAPE,
  picture,
  PICTURE,
  shown,
  shows,
  visitGallery,
} from '../support/lightbox.js';

test('opens an image with no link by Tab and Enter, and leaves no trace', async () => {
  await visitGallery(`<img id="only" src="${picture('1500x1000')}" width="180">`);
  await page.press('Tab');
  await page.run(() => void (window.changed = probe.remember()));
  await page.press('Enter');
  expect(await shown()).toEqual({ src: picture('1500x1000'), box: LANDSCAPE });
  await escape();
  expect(await page.run(() => [probe.focus(), changed()])).toEqual(['only', []]);
  expect(await page.run(() => (gallery.destroy(), $('img').getAttributeNames()))).toEqual([
    'id',
    'src',
    'width',
  ]);
});

test('works on an image itself, by the link around it', async () => {
  await visit(photo('a'));
  await page.run(() => void lib.lightbox($('img')));
  await page.press('Tab', 'Enter');
  expect((await shown()).src).toBe(picture('1500x1000', '-a'));
});

test.each([
  [
    'a link',
    (small) => `<a href="/picture/1500x1000.png"><img src="${small}"></a>`,
    '/picture/1500x1000.png',
  ],
  [
    'a lazy image',
    (small) => `<a href="/picture/1500x1000.JPG?v=2#top"><img loading="lazy" src="${small}"></a>`,
    '/picture/1500x1000.JPG?v=2#top',
  ],
  [
    'a link with no extension',
    (small) =>
      `<a href="/picture/1500x1000?w=2,3&fit=max" type="image/png"><img src="${small}"></a>`,
    '/picture/1500x1000?w=2,3&fit=max',
  ],
  [
    'a link with odd characters',
    (small) => `<a href="/picture/1500x1000 (é's).png"><img src="${small}"></a>`,
    "/picture/1500x1000%20(%C3%A9's).png",
  ],
  [
    'a link around a lazy loader’s image',
    (small) =>
      `<a href="/picture/1500x1000.png"><img data-srcset="${small} 150w" src="${small}"></a>`,
    '/picture/1500x1000.png',
  ],
  [
    'data-src',
    (small) => `<img data-src="/picture/1500x1000.png" src="${small}">`,
    '/picture/1500x1000.png',
  ],
  [
    'a srcset of widths',
    (small) =>
      `<img sizes="150px" srcset="${small} 150w, /picture/600x400,a.png 600w, /picture/1200x800.png 1200w,/picture/3000x2000.png 3000w">`,
    '/picture/1200x800.png',
  ],
  [
    'a srcset of densities',
    (small) => `<img src="${small}" srcset="/picture/1500x1000.png 10x, /picture/300x200.png 2x">`,
    '/picture/1500x1000.png',
  ],
  [
    'the source of a <picture> that is showing',
    () => `<picture><source media="(max-width: 500px)" srcset="/picture/800x800.png"><source media="(min-width: 501px)" srcset="/picture/1500x1000.png">
      <img src="/picture/800x1200.png" width="150"></picture>`,
    '/picture/1500x1000.png',
  ],
])('ends on the large file of %s', async (_, markup, src) => {
  await visitGallery(markup(picture('150x100')));
  await page.click('img');
  expect(await shown()).toEqual({ src, box: LANDSCAPE });
  await escape();
});

test('takes a declared size only as a hint, and does not enlarge a small file', async () => {
  await visitGallery(
    `<a href="${picture('400x200')}" data-width="900" data-height="2000"><img src="${picture('40x20')}"></a>`,
  );
  await page.click('img');
  expect((await shown()).box).toEqual([300, 250, 400, 200]);
});

test.each(['/story', '/story.html'])('leaves a link to the web page %s a link', async (path) => {
  const story = server.put(path, '<p id="story">A story</p>');
  await visitGallery(
    `${photo('a')} <a href="${path}"><img id="teaser" src="${picture('150x100')}"></a>`,
  );
  await page.click('#a');
  await isOpen();
  expect(await counter()).toBe('');
  await escape();
  await page.click('#teaser');
  await page.arrivesAt(story);
  expect(await page.until(() => !!document.querySelector('#story'))).toBe(true);
});

test('shows captions and alt text as text', async () => {
  const [text, markup] = ['<b>"Fish" & chips</b>', '&lt;b>&quot;Fish&quot; &amp; chips&lt;/b>'];
  await visitGallery(
    `<figure><img src="${picture('600x400')}" alt="${markup}"><figcaption>${markup}</figcaption></figure>`,
  );
  await page.click('img');
  await shown();
  expect(
    await page.run(
      (picture) => [$(picture).alt, $('[data-lightbox-caption]').textContent, !!$('b')],
      PICTURE,
    ),
  ).toEqual([text, text, false]);
});

test('leaves a click with a modifier or the middle button to the browser', async () => {
  await visitGallery(photo('a'));
  const prevented = await page.run(() => {
    const prevented = [];
    addEventListener(
      'click',
      (event) => (prevented.push(event.defaultPrevented), event.preventDefault()),
    );
    for (const init of [
      { ctrlKey: true },
      { metaKey: true },
      { shiftKey: true },
      { altKey: true },
      { button: 1 },
      {},
    ]) {
      $('img').dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    }
    return prevented;
  });
  expect(prevented).toEqual([false, false, false, false, false, true]);
});

test('reverses on Escape while opening', async () => {
  await visitGallery(photo('a'), { options: { duration: { open: 60_000, close: 300 } } });
  await page.click('#a');
  await hasStatus('ready');
  await page.run((frame) => {
    for (const animation of probe.flight()) animation.currentTime = 20_000;
    window.widths = [];
    const note = () =>
      $(frame) && widths.push(probe.visibleBox(frame)[2]) && requestAnimationFrame(note);
    note();
  }, FRAME);
  await escape();
  const widths = await page.run(() => widths);
  expect(widths[0]).toBeGreaterThan(300);
  expect(Math.max(...widths)).toBeLessThan(850);
});

test('keeps to its selector and its groups, and skips what opts out', async () => {
  await visitGallery(
    `<p data-lightbox-group="one">${photos('a', 'b')}${photo('c', 'data-lightbox-ignore')}</p>${photos('d', 'e', 'f')}<img id="logo" src="${picture('40x20')}">`,
    { options: { selector: 'a img' } },
  );
  for (const [name, expected] of [
    ['#b', '2 of 2'],
    ['#d', '1 of 3'],
  ]) {
    await page.click(name);
    await isOpen();
    expect(await counter()).toBe(expected);
    await escape();
  }
  expect(await page.run(() => $('#logo').tabIndex)).toBe(-1);
});

test.each([
  [
    'a modal dialog',
    (markup) => `<dialog id="around">${markup}</dialog>`,
    () => $('dialog').showModal(),
  ],
  [
    'an open target',
    (markup) => `<div id="around">${markup}</div>`,
    () => lib.createFullpage($('#around')).open(),
  ],
])('opens above %s, and one Escape closes only the lightbox', async (_, wrap, show) => {
  await visit(wrap(`<article>${photos('a', 'b')}</article>`));
  await page.run(() => void lib.lightbox($('article')));
  await page.run(show);
  await page.click('#a');
  await shown();
  await page.click('[data-lightbox-control=next]');
  await shows('b');
  await escape();
  expect(await page.run(() => $('#around').matches(':modal,[data-fullpage=open]'))).toBe(true);
});

test('stops a video and an iframe when they are left', async () => {
  const small = picture('160x90');
  await visitGallery(
    `<a href="/clip.webm"><img src="${small}"></a><a href="${publish('Hello', { script: '' })}" data-lightbox-type="iframe"><img src="${small}"></a>${photo('c')}`,
  );
  await page.click('img');
  await isOpen();
  // The player comes with a chunk of its own, which may be later than the opening.
  await page.until(() => $('video'));
  await page.run(() =>
    Object.assign((window.video = $('video')), { loop: true, muted: true }).play(),
  );
  await page.click('[data-lightbox-control=next]');
  await page.until(
    () => video.paused && $('iframe')?.contentDocument.body?.textContent === 'Hello',
  );
  await page.click('[data-lightbox-control=next]');
  await shows('c');
  expect(await page.run(() => probe.all('video,iframe').length)).toBe(0);
});

test('is not reached by a page’s rules for common class names and for images', async () => {
  const css =
    ':is(.viewer, .surface, .backdrop, .track, .slide, .frame, .image, .row) { background: lime; margin: 30px } img { border: 9px solid lime; max-height: 200px }';
  await visitGallery(photo('a'), { css });
  await page.click('#a');
  await shown();
  expect(await page.run((picture) => probe.box(picture), PICTURE)).toEqual(LANDSCAPE);
  expect((await page.pixels())(300, 6)).toEqual([10, 10, 12]);
});
