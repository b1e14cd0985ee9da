// Which of a published page's images become slides, and with which files.
import { expect, test } from 'vitest';
import { page, server } from '../support/browser.js';
import {
  counter,
  counterAfterClick,
  escape,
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
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const SIZER = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='150' height='100'/%3E`;
const COVER = 'position: absolute; inset: 0; width: 100%; height: 100%';
const BOX = 'position: relative; display: inline-block; width: 150px; height: 100px; margin: 0';

const bare = (name) => `<img id="${name}" alt="${name}" src="${picture('150x100', `-${name}`)}">`;
const tabStops = () => page.run(() => probe.all('article [tabindex]').map(({ id }) => id));

const DECORATED = `${bare('a')}
  <p>Fine <img id="emoji" alt="🙂" src="${picture('72x72')}" style="height: 1em">
  <img id="pixel" src="${picture('1x1')}"> <img id="rule" src="${picture('600x2')}">
  <img id="avatar" src="${picture('96x96')}" width="48"></p>
  ${bare('b')}`;

test('makes decoration neither a slide nor a tab stop', async () => {
  await visitGallery(DECORATED, { options });
  expect(await tabStops()).toEqual(['a', 'b']);
  await page.click('#emoji');
  expect(await counterAfterClick('#b')).toBe('2 of 2');
});

test('makes any image a slide that has data-lightbox-type', async () => {
  await visitGallery(DECORATED.replaceAll('<img', '<img data-lightbox-type="image"'), { options });
  expect(await tabStops()).toHaveLength(6);
  expect(await counterAfterClick('#b')).toBe('6 of 6');
});

test('judges an image again when it loads or is revealed', async () => {
  await visitGallery(
    `<p hidden><img id="icon" src="${picture('512x512')}" style="width: 20px"></p>
    <img id="late" src="${PIXEL}"><img id="small" src="${picture('1500x1000')}" width="45">`,
  );
  await page.run((src) => {
    $('p').hidden = false;
    $('#late').src = src;
  }, picture('300x200'));
  await expect.poll(tabStops, { timeout: 5000 }).toEqual(['late', 'small']);
});

test.each([
  ['marked by a class', 'class="slide slide-duplicate"', ''],
  ['hidden from screen readers', 'aria-hidden="true"', ''],
  ['not marked at all', '', 'overflow: hidden; width: 500px'],
])('counts a looped carousel’s photos once, with clones %s', async (_, mark, style) => {
  const slide = (name, attributes = '') =>
    `<div ${attributes}><img alt="${name}" src="${picture('150x100', `-${name}`)}"></div>`;
  await visitGallery(
    `<div style="${style}"><div id="track" style="display: flex">
      ${slide('c', mark)}${slide('a')}${slide('b')}${slide('c')}${slide('a', mark)}</div></div>`,
    { options },
  );
  expect(await counterAfterClick('[alt=b]')).toBe('2 of 3');
  await escape();
  expect(await counterAfterClick('[alt=c]')).toBe('3 of 3');
});

test('keeps a picture that an article shows twice', async () => {
  await visitGallery(`<p>${bare('a')}</p><p>${bare('b')}</p><p>${bare('a')}</p>`, { options });
  expect(await counterAfterClick('#b')).toBe('2 of 3');
});

/** Markup that image components and lazy loaders leave before the picture has loaded. */
const LAZY = {
  gatsby: (
    file,
  ) => `<div style="${BOX}"><img alt="" role="presentation" aria-hidden="true" src="${SIZER}">
    <img aria-hidden="true" alt="" src="${picture('20x13', '-blur')}" style="${COVER}">
    <picture><source type="image/webp" data-srcset="${file} 900w"><img data-src="${file}" alt="" style="${COVER}"></picture></div>`,
  next: (file) => `<span style="${BOX}"><img aria-hidden="true" alt="" src="${SIZER}">
    <img srcset="${file} 1x" src="${file}" style="${COVER}"><noscript><img src="${file}"></noscript></span>`,
  wordpress: (file) =>
    `<img src="${SIZER}" data-lazy-src="${file}" data-lazy-srcset="${file} 900w">`,
  lazysizes: (file) => `<picture><source media="(max-width: 10px)" data-srcset="/wrong.png">
    <source srcset="${PIXEL}" data-srcset="${file}"><img src="${PIXEL}" width="150" height="100"></picture>`,
  lozad: (file) => `<img class="lozad" data-src="${file}">`,
  slick: (file) => `<img data-lazy="${file}">`,
  spinner: (file) => `<img src="${picture('150x100', '-blur')}" data-original="${file}">`,
  flickity: (file) => `<img src="${PIXEL}" data-flickity-lazyload="${file}">`,
  inlinedSrcset: (file) => `<img src="${file}" data-src="${file}" srcset="${PIXEL}" width="150">`,
  enhancedImg: (file) => `<picture><source srcset="${file} 1x" type="image/png">
    <img src="${picture('900x600', '-fallback')}" width="150" height="100"></picture>`,
  medium: (file) => `<figure><img alt="" role="presentation" src="${file}" width="150"></figure>`,
  tooltip: (file) => `<img data-original-title="Dawn. At last." src="${file}" width="150">`,
  linked: (file) => `<a href="${file}"><img src="${picture('15x10', '-blur')}" width="150">
    <img src="${PIXEL}" data-src="${file}" width="150" height="100"></a>`,
  stacked: (file) => `<div style="${BOX}"><img src="${file}" style="${COVER}">
    <img src="${picture('15x10', '-blur')}" style="${COVER}"></div>`,
};

test('finds one real file in each lazy image, and shows no stand-in in the strip', async () => {
  const files = Object.keys(LAZY).map((name) => picture('900x600', `-${name}`));
  await visitGallery('', { options: { ...options, thumbnails: true } });
  // As {@html} does it, which makes elements of what is in <noscript>.
  await page.run(
    async (markup) => {
      const template = Object.assign(document.createElement('template'), { innerHTML: markup });
      $('article').append(template.content);
      await Promise.allSettled(probe.all('img').map((image) => image.decode()));
    },
    Object.values(LAZY)
      .map((markup, index) => markup(files[index]))
      .join(''),
  );
  expect(await counterAfterClick('article img')).toBe(`1 of ${files.length}`);
  for (const file of files) {
    expect((await shown()).src).toBe(file);
    await page.press('ArrowRight');
  }
  const strip = await page.run(() =>
    probe.all('[data-lightbox-strip] img').map(({ src }) => src.replace(location.origin, '')),
  );
  expect(strip).toEqual(files);
});

test('opens the variant that a theme shows, of two in one link', async () => {
  await visitGallery(
    `<a href="${picture('900x600')}"><img hidden alt="dark" src="${picture('150x100', '-dark')}">${bare('light')}</a>${photo('b')}`,
    { options },
  );
  await page.press('Tab', 'Enter');
  await shows('light');
  await isOpen();
  expect(await counter()).toBe('1 of 2');
});

test('opens through what lies over a thumbnail, but leaves its controls alone', async () => {
  await visitGallery(
    `<figure style="${BOX}">${photo('a')}<figcaption id="over" style="position: absolute; inset: auto 0 0">Over</figcaption></figure>
    <div id="hover" style="${BOX}">${bare('b')}</div>
    <div style="${BOX}">${bare('c')}<a id="cover" href="${picture('900x600', '-large')}" style="${COVER}"></a></div>
    <div style="${BOX}">${bare('d')}<button style="${COVER}">Buy</button></div>
    <p id="notice" style="position: fixed; top: 0; left: 0; width: 30px; height: 30px; margin: 10px"></p>`,
    { options, css: `#hover::after { content: ''; ${COVER} }` },
  );
  expect(await counterAfterClick('#over')).toBe('1 of 4');
  await escape();
  expect(await counterAfterClick('#hover')).toBe('2 of 4');
  await escape();
  await page.click('#cover');
  expect((await shown()).src).toBe(picture('900x600', '-large'));
  await escape();
  for (const other of ['button', '#notice']) {
    await page.click(other);
    expect(await page.run((viewer) => probe.frame().then(() => !!$(viewer)), VIEWER)).toBe(false);
  }
});

test('opens an image that has a map, except on the map’s links', async () => {
  await visitGallery(
    `<p><img usemap="#map" src="${picture('600x30')}"><map name="map"><area href="#part" coords="0,0,100,30"></map></p>`,
    { options },
  );
  const [x, y] = await page.locate('img');
  await page.click([x - 250, y]);
  expect(await page.run((viewer) => [location.hash, !!$(viewer)], VIEWER)).toEqual([
    '#part',
    false,
  ]);
  await page.click([x, y]);
  expect((await shown()).src).toBe(picture('600x30'));
});

test('takes the smallest sharp file of a srcset of densities, and a larger one to zoom', async () => {
  const [one, two, three] = ['600x400', '1200x800', '1800x1200'].map((size) => picture(size, '-x'));
  await visitGallery(`<img srcset="${one} 1x, ${two} 2x, ${three} 3x">`, { options });
  await page.click('img');
  expect((await shown()).src).toBe(two);
  expect(server.requests).not.toContain(three);
  await page.click([500, 350]);
  expect((await shown()).src).toBe(three);
});

test('learns what a density means from the first file, when no thumbnail says', async () => {
  const [one, two, three] = ['600x400', '1200x800', '1800x1200'].map((size) => picture(size, '-y'));
  await visitGallery(
    `<img src="${PIXEL}" width="90" height="60" data-srcset="${one}, ${two} 2x, ${three} 3x">`,
  );
  await page.click('img');
  await expect.poll(async () => (await shown()).src, { timeout: 5000 }).toBe(two);
  expect(server.requests).not.toContain(three);
});

test('numbers deep links among all images, so that stored ones keep their meaning', async () => {
  await visitGallery(`<img src="${picture('1x1')}">${photos('a', 'b')}`);
  await page.run(() => {
    history.replaceState(null, '', '?photo=2');
    gallery.update({ deepLink: 'photo' });
  });
  await shows('a');
  await isOpen();
  expect(await counter()).toBe('1 of 2');
});
