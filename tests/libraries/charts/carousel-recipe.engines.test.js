// The manual's product page, from the manual's own text, with each kind of carousel.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { page, server, visit } from '../../support/browser.js';
import { examplesIn } from '../../support/docs.js';
import { counter, drag, escape, isOpen, shows } from '../../support/lightbox.js';
import { installPackages } from '../../support/packages.js';
import { inRoot } from '../../support/paths.js';

const FOLDER = 'tests/libraries/charts';
const example = (language, word) =>
  examplesIn('docs/recipes.md', language).find((text) => text.includes(word));

beforeAll(() => {
  installPackages(FOLDER);
  const embla = inRoot(FOLDER, 'node_modules/embla-carousel/esm/embla-carousel.esm.js');
  server.put('/embla.js', readFileSync(embla));
  server.put('/entry.js', 'export const { createLightbox } = Fullbleed;');
});

/** The place of the picture that fills the carousel, once one does. */
const showsInCarousel = (index) =>
  page.until((index) => {
    const [picture, frame] = [probe.all('#track img')[index], $('#carousel')];
    return Math.abs(picture.getBoundingClientRect().x - frame.getBoundingClientRect().x) < 1;
  }, index);

describe.each([
  ['Embla', example('js', 'EmblaCarousel'), ''],
  ['scroll snapping', example('js', 'scrollBy'), example('css', 'scroll-snap-type')],
])('with %s', (name, script, css) => {
  async function visitProduct() {
    const markup = example('html', 'id="carousel"').replace(
      /(\w+)\.jpg/g,
      '/picture/900x600-$1.png',
    );
    const source = script
      .replace("'embla-carousel'", "'/embla.js'")
      .replace("'svelte-fullbleed/lightbox'", "'/entry.js'");
    await visit(`${markup}<script type="module">${source}; window.lib = {}</script>`, {
      css,
      script: 'lightbox',
      head: '<script src="/lightbox.js"></script>',
    });
    await page.until(() => probe.all('img').every(({ complete }) => complete));
  }

  test('Enlarge opens the current picture, and the carousel follows the lightbox', async () => {
    await visitProduct();
    if (name === 'Embla') await drag([420, 150], [160, 150]);
    else await page.wheel('#carousel', 0, { deltaX: 480 });
    await showsInCarousel(1);
    expect(await page.run(() => !!$('[data-lightbox-viewer]'))).toBe(false);
    await page.click('#enlarge');
    await isOpen();
    expect(await counter()).toBe('2 of 3');
    await page.press('ArrowRight');
    await shows('Its lining');
    await escape();
    await page.run(() => probe.steady());
    expect(await showsInCarousel(2)).toBe(true);
  });

  test('opened from a picture, it returns to the one that was showing, with focus', async () => {
    await visitProduct();
    await page.run(() => $('img').focus());
    await page.press('Enter');
    await isOpen();
    await page.press('ArrowRight', 'ArrowRight');
    await shows('Its lining');
    await escape();
    await page.run(() => probe.steady());
    await showsInCarousel(2);
    expect(await page.run(() => document.activeElement.alt)).toBe('Its lining');
  });
});
