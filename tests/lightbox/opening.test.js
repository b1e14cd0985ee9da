// Opening a gallery from elsewhere: by `data-lightbox-open`, and by `createLightbox`.
import { describe, expect, test } from 'vitest';
import { page, publish, server } from '../support/browser.js';
import {
  counter,
  escape,
  FRAME,
  holdNextFlight,
  isHeld,
  isOpen,
  photo,
  photos,
  picture,
  shown,
  shows,
  visitGallery,
} from '../support/lightbox.js';

const options = { duration: 0 };
const bareLink = (name) => `<a id="${name}" href="${picture('900x600', `-${name}`)}"></a>`;

/** Thumbnails whose links lead to pictures, by URLs that do not say so. */
function typedLinks() {
  const location = picture('900x600');
  server.routes.set('/media/*', (response) => response.writeHead(302, { location }).end());
  return ['a', 'b']
    .map(
      (id) =>
        `<a id="${id}" href="/media/${id}" type="image/png"><img src="${picture('150x100', `-${id}`)}"></a>`,
    )
    .join('');
}

describe('data-lightbox-open', () => {
  test('grows from a cover, to slides that have no thumbnail on the page', async () => {
    await visitGallery(
      `<button data-lightbox-open><img id="cover" src="${picture('150x100')}" alt="Album"></button>
      ${bareLink('one')}<div hidden>${bareLink('two')}${photo('c')}<img src="${picture('150x100', '-d')}"></div>
      <a href="${picture('900x600', '-text')}">The original</a>`,
    );
    await holdNextFlight();
    await page.click('button');
    await isHeld();
    const [start, cover] = await page.run(
      (frame) => [probe.visibleBox(frame), probe.box('#cover')],
      FRAME,
    );
    expect(start).toEqual(cover);
    await page.run(() => probe.flight().forEach((animation) => animation.finish()));
    expect((await shown()).src).toBe(picture('900x600', '-one'));
    expect(await counter()).toBe('1 of 4');
    await escape();
    expect(await page.run(() => document.activeElement.localName)).toBe('button');
  });

  test('opens at the picture that it names, or at the first of its group', async () => {
    await visitGallery(
      `${photos('a', 'b')}${bareLink('c')}<button id="named" data-lightbox-open="b">Second</button>
      <p data-lightbox-group="other">${photo('d')}<a id="all" href="/photos" data-lightbox-open>All</a></p>`,
      { options },
    );
    await page.click('#named');
    await isOpen();
    expect(await counter()).toBe('2 of 3');
    await escape();
    await page.click('#all');
    expect(await shows('d')).toBe(true);
  });

  test.each([
    ['', '1 of 2'],
    ['b', '2 of 2'],
  ])('finds links that have no extension, when it names "%s"', async (id, place) => {
    await visitGallery(`<button data-lightbox-open="${id}">All</button>${typedLinks()}`, {
      options,
    });
    await page.click('button');
    await isOpen();
    expect(await counter()).toBe(place);
  });
});

describe('createLightbox, from one script tag', () => {
  async function visitPlainPage(markup) {
    const head = '<script src="/lightbox.js"></script>';
    await page.goto(publish(`<article>${markup}</article>`, { script: 'lightbox', head }));
    await page.until(() => window.Fullbleed);
    await page.run(() => {
      window.phases = [];
      const onchange = ({ phase }) => phases.push(phase);
      window.gallery = Fullbleed.createLightbox($('article'), { duration: 70, onchange });
    });
  }

  test('opens among links that have no extension', async () => {
    await visitPlainPage(typedLinks());
    await page.run(() => gallery.open(1));
    expect(await page.run(() => $('[data-lightbox-counter]')?.textContent)).toBe('2 of 2');
  });

  test('opens, steps, takes new options, closes and goes', async () => {
    await visitPlainPage(`${photos('a', 'b')}<img id="c" alt="c" src="${picture('300x200')}">`);
    const seen = await page.run(async () => {
      const seen = [];
      const note = () => seen.push($('[data-lightbox-counter]')?.textContent ?? 'closed');
      await gallery.next().then(note);
      gallery.open(1);
      await gallery.next().then(note);
      gallery.update({ loop: true });
      await gallery.next().then(note);
      await gallery.previous().then(note);
      await gallery.open(-5).then(note);
      await gallery.close().then(note);
      return seen;
    });
    expect(seen).toEqual(['closed', '3 of 3', '1 of 3', '3 of 3', '1 of 3', 'closed']);
    expect(await page.run(() => phases)).toEqual(['opening', 'open', 'closing', 'closed']);
    await page.click('#c');
    await shown();
    await page.run(() => gallery.destroy());
    expect(await page.run(() => probe.all('[data-lightbox-viewer],[tabindex]').length)).toBe(0);
  });

  test('opens a container that is hidden, and refuses bad input', async () => {
    await visitPlainPage(`<div hidden>${photos('a', 'b')}</div>`);
    const errors = await page.run(() =>
      [
        () => Fullbleed.createLightbox('article'),
        () => gallery.open('1'),
        () => gallery.update({ zoom: { max: 0 } }),
      ].map((call) => {
        try {
          call();
        } catch ({ message }) {
          return message;
        }
      }),
    );
    expect(errors).toEqual([
      expect.stringContaining('the container must be an element'),
      expect.stringContaining('the index must be a number'),
      expect.stringContaining('option "zoom" must be'),
    ]);
    await page.run(() => gallery.update({ loop: true }));
    await page.run(() => gallery.open(1));
    expect(await counter()).toBe('2 of 2');
  });
});
