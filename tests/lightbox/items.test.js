// Which pictures count, on pages that filter, fade and drag them, and items as servers give them.
import { describe, expect, test } from 'vitest';
import { page, visit, visitComponent } from '../support/browser.js';
import {
  control,
  counter,
  counterAfterClick,
  drag,
  escape,
  hasStatus,
  isOpen,
  photo,
  photos,
  picture,
  shown,
  shows,
  VIEWER,
  visitGallery,
} from '../support/lightbox.js';

const options = { duration: 0 };
const show = (index) => page.run((index) => void app.show(index), index);

test('leaves out what a filter has made transparent, but not what waits for its turn', async () => {
  const GONE = 'position: absolute; opacity: 0';
  const at = (left, top) => `position: absolute; left: ${left}px; top: ${top}px;`;
  const galleries = {
    filter: ['display: flex', '', GONE, '', GONE],
    'filter that leaves one': ['display: flex', '', GONE, GONE, GONE],
    'filter by script': [
      'height: 100px',
      at(0, 0),
      `${at(0, 0)} opacity: 0; scale: .001`,
      at(150, 0),
      `${at(450, 0)} visibility: hidden`,
    ],
    'filter that collapses': ['display: flex', '', 'width: 0; opacity: 0', '', ''],
    carousel: ['height: 100px', at(0, 0), ...Array(3).fill(`${at(0, 0)} opacity: 0`)],
    'carousel with one in the flow': [
      'width: 150px',
      '',
      ...Array(3).fill(`${at(0, 0)} opacity: 0`),
    ],
    'appearing on scroll': ['', '', 'opacity: 0', 'opacity: 0; scale: 0', 'visibility: hidden'],
    'masonry appearing on scroll': [
      'height: 2000px',
      at(0, 0),
      at(150, 0),
      `${at(0, 900)} opacity: 0`,
      `${at(150, 900)} opacity: 0`,
    ],
  };
  await visitGallery('', { options });
  const counters = {};
  for (const [name, [style, ...tiles]] of Object.entries(galleries)) {
    const markup = tiles
      .map((tile, at) => `<div style="${tile}">${photo(`p${at}`)}</div>`)
      .join('');
    await page.run((markup) => {
      $('article').innerHTML = markup;
      return Promise.all(probe.all('img').map((image) => image.decode())).then(() =>
        $('#p0').click(),
      );
    }, `<div style="position: relative; ${style}">${markup}</div>`);
    await isOpen();
    counters[name] = await counter();
    await escape();
  }
  expect(counters).toEqual({
    filter: '1 of 2',
    'filter that leaves one': '',
    'filter by script': '1 of 2',
    'filter that collapses': '1 of 3',
    carousel: '1 of 4',
    'carousel with one in the flow': '1 of 4',
    'appearing on scroll': '1 of 4',
    'masonry appearing on scroll': '1 of 4',
  });
});

test('stays closed, and on its page, after a slider was dragged by a thumbnail', async () => {
  await visitGallery(`<div id="slider">${photos('a', 'b')}</div>`, { options });
  await page.run(() => {
    const slider = $('#slider');
    slider.ondragstart = () => false;
    slider.onpointerdown = (press) => {
      press.stopPropagation();
      onpointermove = ({ clientX }) => (slider.style.translate = `${clientX - press.clientX}px`);
      onpointerup = () => (onpointermove = null);
    };
  });
  const [x, y] = await page.locate('#a');
  await counterAfterClick([x, y]);
  await escape();
  await drag([x, y], [x + 150, y]);
  expect(await page.run((viewer) => probe.steady().then(() => !!$(viewer)), VIEWER)).toBe(false);
  expect(await counterAfterClick('#b')).toBe('2 of 2');
});

test('looks only at what has changed in a long gallery', async () => {
  await visitGallery(`<img src="${picture('150x100')}">`.repeat(200), { options });
  const measured = await page.run(async () => {
    await probe.steady();
    const measured = new Set();
    const { getBoundingClientRect } = Element.prototype;
    Element.prototype.getBoundingClientRect = function () {
      measured.add(this);
      return getBoundingClientRect.call(this);
    };
    const [gone, added] = [$('img'), Object.assign(new Image(), { src: $('img').src })];
    gone.replaceWith(added);
    await probe.frame();
    return [measured.size, added.tabIndex, gone.hasAttribute('tabindex')];
  });
  expect(measured).toEqual([1, 0, false]);
});

describe('items from a server', () => {
  const src = picture('900x600');

  test('keep their deep links when the ids are numbers', async () => {
    const list = [3, 1, 2].map((id) => ({ id, src: picture('900x600', `-${id}`), alt: `#${id}` }));
    await visitComponent('Album', { list, deepLink: 'photo', ...options });
    await show(0);
    await page.until(() => location.search === '?photo=3');
    await page.run(() => probe.steady());
    expect(await counter()).toBe('1 of 3');
    await page.run(() => {
      history.replaceState(history.state, '', '?photo=2');
      dispatchEvent(new Event('popstate'));
    });
    expect(await shows('#2')).toBe(true);
  });

  test.each([
    ['missing', [3, 1, null]],
    ['repeated', [7, 'a', 7]],
    ['repeated, and another’s number', [3, 1, 3]],
  ])('have a deep link that leads back to them when an id is %s', async (_, ids) => {
    const list = ids.map((id, at) => ({ id, src: picture('900x600', `-${at}`), alt: `#${at}` }));
    await visitComponent('Album', { list, deepLink: 'photo', ...options });
    await show(2);
    const search = await page.until(() => location.search);
    await visitComponent('Album', { list, deepLink: 'photo', ...options });
    await page.run((search) => {
      history.replaceState(null, '', search);
      dispatchEvent(new Event('popstate'));
    }, search);
    await isOpen();
    expect(await counter()).toBe('3 of 3');
  });

  test.each([
    ['its sources', { sources: ['/clip.webm'] }, {}],
    ['its id', { id: 5, type: 'custom' }, {}],
    ['its id, under a new signature', { id: 5, src }, { src: `${src}?signed=2` }],
    ['its address, when ids only count', { id: 1, src }, { id: 2 }],
  ])('stay on the screen when they are fetched anew, known by %s', async (_, item, change) => {
    const other = (id) => ({ id, src: picture('900x600', `-${id}`) });
    await visitComponent('Album', { list: [other(0), item], ...options });
    await show(1);
    await isOpen();
    await page.run(
      (list) => void app.change(() => list),
      [other(0), other(1), { ...item, ...change }],
    );
    expect(await counter()).toBe('3 of 3');
  });

  test('are each told to onslide, also one that takes the place of another', async () => {
    await visit('<div id="app"></div>', { script: 'components' });
    await page.run(() => {
      window.heard = [];
      const onslide = ({ item, index }) => heard.push(`${item.alt} at ${index}`);
      return lib.show('Album', { count: 3, duration: 0, onslide });
    });
    await show(1);
    await isOpen();
    await page.run(() => void app.change((items) => items.map((item) => ({ ...item }))));
    await page.run(() => void app.change((items) => items.toSpliced(1, 1)));
    expect(await page.run(() => heard)).toEqual(['Photo 1 at 1', 'Photo 2 at 1']);
  });

  test.each([
    { sources: [null, { src: null }, '/clip.webm'] },
    { src: '/clip.webm', srcset: `${src} 900w` },
  ])('play the video in %j', async (item) => {
    await visitComponent('Album', { list: [item], ...options });
    await show(0);
    await hasStatus('ready');
    expect(await page.run(() => new URL($('video').currentSrc).pathname)).toBe('/clip.webm');
  });

  test('show what they can, or the failure sign, whatever their fields hold', async () => {
    const fields =
      'type srcset thumbnail element alt caption width height id sources tracks download diagram';
    const withAll = (value) => ({
      src,
      ...Object.fromEntries(fields.split(' ').map((name) => [name, value])),
    });
    const good = [
      withAll(null),
      withAll(7),
      withAll({}),
      { src, sources: '[]' },
      { src, type: 'photo' },
      { src, type: 'image/png', width: '900', height: '600' },
    ];
    const bad = [null, 'text', {}, { src: 7 }, { src: null, type: 'video', sources: [null, {}] }];
    const list = [...good, ...bad];
    await visitComponent('Album', {
      list,
      thumbnails: true,
      download: true,
      deepLink: 'p',
      ...options,
    });
    await show(0);
    for (const [index] of list.entries()) {
      await page.until(
        (text) => $('[data-lightbox-counter]').textContent === text,
        `${index + 1} of ${list.length}`,
      );
      if (index < good.length) expect((await shown()).src).toBe(src);
      else await hasStatus('failed');
      await page.press('ArrowRight');
    }
  });
});

test('cuts a caption at 10,000 characters, with or without markup', async () => {
  await visitGallery(
    `<figure>${photo('a')}<figcaption hidden><b></b></figcaption></figure>${photo('b')}`,
    { options },
  );
  await page.run(() => void ($('b').textContent = $('#b').dataset.caption = 'word '.repeat(2e5)));
  await counterAfterClick('#a');
  const length = () => page.run(() => $('[data-lightbox-caption]').textContent.length);
  expect(await length()).toBe(10_001);
  await page.press('ArrowRight');
  expect(await length()).toBe(10_001);
});

test('takes quick steps while the page awaits something, in Svelte’s async mode', async () => {
  await visit('', { script: 'awaiting' });
  await page.run(() => void lib.show());
  await shown();
  await page.press('ArrowRight', 'ArrowRight');
  await page.click(control('next'));
  await page.until(() => (lib.answer(), $('#comments').textContent === '3'));
  await shows('d');
  expect(await counter()).toBe('4 of 5');
});
