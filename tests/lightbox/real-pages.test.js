// The picture that opens is the one that was clicked, and looks as it does on the page.
import { describe, expect, test } from 'vitest';
import { page, server } from '../support/browser.js';
import {
  control,
  escape,
  FRAME,
  isOpen,
  photo,
  photos,
  picture,
  PICTURE,
  restingBox,
  shown,
  shows,
  visitGallery,
} from '../support/lightbox.js';
import { QUARTERS } from '../support/pictures.js';

const options = { duration: 0 };

async function open(markup, more, settings) {
  await visitGallery(markup, { options: { ...options, ...more }, ...settings });
  await page.click('img');
  return shown();
}

test.each(['data-fallback-src', 'data-dark-src', 'data-hover-srcset'])(
  '%s names another picture, which does not open',
  async (name) => {
    const own = picture('600x400');
    expect((await open(`<img src="${own}" ${name}="/missing.png">`)).src).toBe(own);
  },
);

test('a selector may name a button', async () => {
  const own = picture('600x400');
  const markup = `<button class="thumb"><img src="${own}" width="90"></button>`;
  expect((await open(markup, { selector: '.thumb' })).src).toBe(own);
});

test('finds the caption of a WordPress gallery', async () => {
  await open(
    `<dl class="gallery-item"><dt>${photo('a')}</dt><dd class="wp-caption-text">The quay</dd></dl>`,
  );
  expect(await page.run(() => $('[data-lightbox-caption]')?.textContent)).toBe('The quay');
});

describe('size and sharpness', () => {
  const srcset = `srcset="${picture('300x200')} 300w, ${picture('1020x680')} 1020w" sizes="150px"`;

  test('zooming loads a src that is larger than all of the srcset', async () => {
    const original = picture('2400x1600');
    await open(`<img src="${original}" ${srcset}>`);
    expect(server.requests).not.toContain(original);
    await page.click(control('zoom'));
    await expect.poll(async () => (await shown()).src, { timeout: 4000 }).toBe(original);
  });

  test('a src that is only a small fallback never replaces a sharper file', async () => {
    const fallback = picture('90x60', '-fallback');
    await open(`<img src="${fallback}" ${srcset}>`);
    await page.click(control('zoom'));
    await page.run(() => probe.steady());
    expect((await shown()).src).toBe(picture('1020x680'));
  });

  test('a picture is no smaller than on the page', async () => {
    expect((await open(`<img src="${picture('600x400')}" width="840">`)).box[2]).toBe(840);
  });

  test('a link to a smaller file does not make the picture less sharp', async () => {
    const own = picture('750x500');
    await open(`<a href="${picture('300x200')}"><img src="${own}" width="150"></a>`);
    await expect.poll(shown).toMatchObject({ src: own, box: { 2: 750 } });
  });

  test('pixel art keeps its square pixels', async () => {
    await open(`<img src="${picture('60x60')}" width="240" style="image-rendering: pixelated">`);
    expect(await page.run((own) => getComputedStyle($(own)).imageRendering, PICTURE)).toBe(
      'pixelated',
    );
  });
});

describe('what the page blurs', () => {
  /** Whether the colours of two quarters still meet in a sharp edge. */
  async function isSharp(selector) {
    const [x, y, width, height] = await page.run((selector) => probe.box(selector), selector);
    const colour = (await page.pixels())(x + width * 0.45, y + height * 0.25);
    return colour.every((value, at) => Math.abs(value - QUARTERS[0][at]) < 8);
  }

  async function stepTo(second, css) {
    await open(photo('a') + second, { thumbnails: true }, { css });
    await page.press('ArrowRight');
    await shows('b');
    await shown();
  }

  const VEIL = 'position: absolute; inset: 0; backdrop-filter: blur(12px)';
  test.each([
    ['by its own filter', photo('b'), '#b img { filter: blur(12px); transition: filter 1s }'],
    ['by a wrapper’s', `<p>${photo('b')}</p>`, 'p { filter: blur(12px) grayscale(0) }'],
    [
      'by a layer over it',
      `<p>${photo('b')}<i></i></p>`,
      `p { position: relative; width: 150px } i { ${VEIL} }`,
    ],
  ])('%s stays as blurred, in the slide and the strip', async (_, markup, css) => {
    await stepTo(markup, css);
    await page.locate('[data-index="1"] img');
    expect([await isSharp(FRAME), await isSharp('[data-index="1"]')]).toEqual([false, false]);
  });

  test('only until it has loaded, shows sharp', async () => {
    const lazy = photo('b').replace('<img', `<img loading="lazy" onload="this.className='in'"`);
    await stepTo(
      `<p style="margin-top: 20000px">${lazy}</p>`,
      '#b img:not(.in) { filter: blur(12px) }',
    );
    await expect.poll(() => isSharp(FRAME), { timeout: 4000 }).toBe(true);
  });
});

describe('after closing, focus', () => {
  const focus = () => page.run(() => probe.focus());

  test('is on the picture that a carousel has followed to', async () => {
    await visitGallery(photos('a', 'b', 'c'), {
      css: 'article { display: flex; width: 150px; overflow: hidden }',
    });
    await page.run(() => {
      const onslide = ({ index }) => ($('article').scrollLeft = index * 150);
      gallery.update({ duration: 0, onslide });
    });
    await page.press('Tab', 'Enter');
    await isOpen();
    await page.press('ArrowRight', 'ArrowRight');
    await escape();
    expect(await focus()).toBe('c');
  });

  test('stays with the opener when the last picture is off the screen', async () => {
    await open(`${photo('a')}<p style="margin-top: 3000px">${photo('b')}</p>`);
    await page.press('ArrowRight');
    await escape();
    expect(await focus()).toBe('a');
  });

  // `HTMLAnchorElement::isMouseFocusable` is false on Apple's platforms.
  test('is on the clicked link, also where a click does not focus links', async () => {
    await visitGallery(photos('a', 'b'), { options });
    await page.run(() => addEventListener('mousedown', (event) => event.preventDefault()));
    await page.click('#b');
    await restingBox();
    await escape();
    expect(await focus()).toBe('b');
  });
});

test('the counter and the caption follow after a translator has replaced their text', async () => {
  await open(photo('a', 'data-caption="Dawn"') + photo('b', 'data-caption="Dusk"'));
  const PARTS = '[data-lightbox-counter],[data-lightbox-caption]';
  await page.run((parts) => {
    for (const part of probe.all(parts)) part.innerHTML = '<font>Übersetzt</font>';
  }, PARTS);
  await page.press('ArrowRight');
  expect(
    await page.run((parts) => probe.all(parts).map((part) => part.textContent.trim()), PARTS),
  ).toEqual(['2 of 2', 'Dusk']);
});

test('the focus ring of a disabled button is not faded', async () => {
  await open(photos('a', 'b'));
  expect(await page.run((it) => getComputedStyle($(it)).opacity, control('previous'))).toBe('1');
});

test('the zoom outlasts a change of the window’s height', async () => {
  await open(photo('a'));
  await page.click(control('zoom'));
  const [x, , width] = await restingBox();
  await page.resize(1000, 640);
  await page.run(() => probe.steady());
  expect(await restingBox()).toMatchObject({ 0: x, 2: width });
});
