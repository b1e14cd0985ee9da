import { setTimeout } from 'node:timers/promises';
import { chosenLibraries } from './settings.js';
import { ms, printTable, times } from './table.js';

/** With every size that a peer needs declared. Ours takes them as hints. */
function link(_, at) {
  const [large, small] = ['1800x1200', '180x120'].map((size) => `/picture/${size}-${at}.png`);
  const sizes =
    'data-pswp-width="1800" data-pswp-height="1200" data-width="1800" data-height="1200"';
  return `<a href="${large}" data-img="${large}" data-thumb="${small}" ${sizes}><img src="${small}" alt=""></a>`;
}

const HEAD = '<link rel="stylesheet" href="/lightbox.css">';
const GALLERY = `${HEAD}<div id="gallery">${Array.from({ length: 12 }, link).join('')}</div>`;
const clickFirst = () => document.querySelector('#gallery img').click();

async function prepare(tab, name) {
  await tab.load('lightbox', GALLERY);
  await tab.page.run(
    (name) => void (window.viewer = libraries[name](document.querySelector('#gallery'))),
    name,
  );
  await tab.page.hover('#gallery img');
  await setTimeout(300);
}

async function timeVisit(tab) {
  const { page } = tab;
  let firstFrame;
  const visit = await tab.cost(async () => {
    firstFrame = await tab.firstFrame(clickFirst, () => document.querySelector(viewer));
    await tab.rest(600);
    for (let step = 0; step < 10; step++) {
      await page.press('ArrowRight');
      await setTimeout(400);
    }
    await page.press('Escape');
    await tab.rest(600);
  });
  return { firstFrame, visit };
}

async function prepareLongGallery(tab, length) {
  const image = (_, at) =>
    `<img src="/picture/180x120-${at % 12}.png" alt="${at}" width="90" height="60">`;
  await tab.load(
    'lightbox',
    `${HEAD}<div id="gallery">${Array.from({ length }, image).join('')}</div>`,
  );
}

/** Pictures with no links, each of which is measured and made a tab stop. */
async function timeLongGallery(tab) {
  const time = (action, rest) => tab.cost(() => tab.page.run(action).then(() => tab.rest(rest)));
  const attach = await time(
    () => void (window.bound = attachTo(document.querySelector('#gallery'))),
    100,
  );
  const open = await time(clickFirst, 600);
  await tab.page.press('Escape');
  await tab.rest(500);
  // Only the library's own part: the browser has to lay out a long row of images anew in any case.
  const change = await tab.page.run(async () => {
    const gallery = document.querySelector('#gallery');
    let spent = 0;
    for (let count = 0; count < 10; count++) {
      gallery.lastChild.replaceWith(
        Object.assign(new Image(90, 60), { src: gallery.firstChild.src }),
      );
      gallery.getBoundingClientRect();
      const before = performance.now();
      await Promise.resolve();
      spent += performance.now() - before;
    }
    window.bound.destroy();
    return spent;
  });
  await tab.rest(100);
  return { attach, open, change };
}

export async function benchLightbox(harness) {
  const all = ['ours', 'PhotoSwipe', 'bigger-picture'];
  const names = chosenLibraries(all, 'ours', 'PhotoSwipe');
  const results = await harness.compare(names, prepare, timeVisit);
  const labels = {
    firstFrame: 'Click to first frame',
    visit: 'Open, ten steps and close',
  };
  printTable('The lightbox', [
    ['Milliseconds', ...names, 'ours / PhotoSwipe'],
    ...Object.entries(labels).map(([figure, label]) => [
      label,
      ...names.map((name) => ms(results[name][figure])),
      times(results.ours[figure] / results.PhotoSwipe[figure]),
    ]),
  ]);
}

export async function benchGallery(harness) {
  const { 500: short, 5000: long } = await harness.compare(
    [500, 5000],
    prepareLongGallery,
    timeLongGallery,
  );
  printTable('A gallery of pictures with no links', [
    ['Milliseconds', '500', '5,000', 'Ratio'],
    ...Object.entries({ attach: 'Attaching', open: 'Opening', change: 'Ten changes' }).map(
      ([figure, label]) => [
        label,
        ms(short[figure]),
        ms(long[figure]),
        times(long[figure] / short[figure]),
      ],
    ),
  ]);
}
