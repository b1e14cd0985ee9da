// Nothing behind the viewer receives its presses, and what is in its snippets keeps working.
import { expect, test } from 'vitest';
import { chromiumTest, page, visitComponent } from '../support/browser.js';
import {
  control,
  counter,
  FRAME,
  isClosed,
  photo,
  photos,
  shown,
  shows,
  VIEWER,
  visitGallery,
} from '../support/lightbox.js';

const options = { duration: 0 };
const effects = () => page.run(() => [app.heard, location.hash]);

async function openInRow() {
  await visitComponent('LightboxInRow');
  await shown();
}

test('a row and a link around <Lightbox> receive no click, press or Enter', async () => {
  await openInRow();
  await page.click(control('next'));
  await page.run((next) => $(next).focus(), control('next'));
  await page.press('Enter');
  await shows('c');
  await page.click(FRAME, { count: 2 });
  await page.click('#like');
  expect(await page.run(() => app.read().isLiked)).toBe(true);
  await page.click(control('close'));
  await isClosed();
  expect(await effects()).toEqual([[], '']);
});

chromiumTest('nor a touch', async () => {
  await page.tab.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
  await openInRow();
  await page.tab.touchscreen.tap(...(await page.locate(control('next'))));
  await shows('b');
  expect(await effects()).toEqual([[], '']);
});

test('a menu in the toolbar opens, and closes on a click outside it', async () => {
  await openInRow();
  const hasMenu = () => page.run(() => app.read().hasMenu);
  await page.click('#more');
  expect(await hasMenu()).toBe(true);
  await page.click(control('next'));
  expect([await hasMenu(), await effects()]).toEqual([false, [[], '']]);
});

test.each([
  ['as Radix does', false],
  ['in the capture phase, as Ark does', true],
])(
  'a dialog with no aria-modal that watches for outside presses %s stays open',
  async (_, capture) => {
    await visitGallery(photos('a', 'b'), { options });
    await page.run((capture) => {
      const dialog = $('article');
      dialog.role = 'dialog';
      const onpress = ({ target }) => dialog.contains(target) || dialog.remove();
      document.addEventListener('pointerdown', onpress, capture);
    }, capture);
    await page.click('#a');
    await page.click(control('next'));
    expect([await counter(), await page.run(() => !!$('article'))]).toEqual(['2 of 2', true]);
  },
);

test('a router still receives the click on a caption’s link', async () => {
  await visitGallery(
    `<figure>${photo('a')}<figcaption><a href="/next">On</a></figcaption></figure>`,
    { options },
  );
  await page.click('#a');
  await shown();
  await page.run(() =>
    addEventListener('click', (event) => {
      event.preventDefault();
      window.route = event.target.pathname;
    }),
  );
  await page.click('[data-lightbox-caption] a');
  expect(await page.run(() => window.route)).toBe('/next');
});

test('the second click of a double click on Close opens nothing behind it', async () => {
  await visitGallery(photo('a'), { options, css: '#a { position: fixed; top: 0; right: 0 }' });
  await page.click('#a');
  await shown();
  await page.click(control('close'), { count: 2 });
  expect(await page.run((viewer) => probe.steady().then(() => !!$(viewer)), VIEWER)).toBe(false);
});
