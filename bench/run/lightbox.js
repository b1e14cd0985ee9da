import { setTimeout } from 'node:timers/promises';
import { medians } from './lab.js';
import { ms, printTable, times } from './table.js';

/** With every size that a peer needs declared. Ours takes them as hints. */
function link(_, at) {
  const [large, small] = ['1800x1200', '180x120'].map((size) => `/picture/${size}-${at}.png`);
  const sizes =
    'data-pswp-width="1800" data-pswp-height="1200" data-width="1800" data-height="1200"';
  return `<a href="${large}" data-img="${large}" data-thumb="${small}" ${sizes}><img src="${small}" data-zoom-src="${large}" alt=""></a>`;
}

const HEAD = '<link rel="stylesheet" href="/lightbox.css">';
const GALLERY = `${HEAD}<div id="gallery">${Array.from({ length: 12 }, link).join('')}</div>`;
const clickFirst = () => document.querySelector('#gallery img').click();

async function prepare(lab, way, markup = GALLERY) {
  await lab.load('lightbox', markup);
  await lab.page.run(
    (way) => void (window.viewer = ways[way](document.querySelector('#gallery'))),
    way,
  );
  await lab.page.hover('#gallery img');
  await setTimeout(300);
}

async function timeVisits(lab, way) {
  const { page } = lab;
  // medium-zoom shows one picture, with no steps and no pan.
  const isGallery = way !== 'medium-zoom';
  await prepare(lab, way);
  return medians(async () => {
    let firstFrame;
    const visit = await lab.cost(async () => {
      firstFrame = await lab.firstFrame(clickFirst, () => document.querySelector(viewer));
      await lab.rest(600);
      for (let step = 0; isGallery && step < 10; step++) {
        await page.press('ArrowRight');
        await setTimeout(400);
      }
      await page.press('Escape');
      await lab.rest(600);
    });
    if (!isGallery) return { firstFrame };

    await page.run(clickFirst);
    await lab.rest(600);
    await page.click([640, 400]);
    await lab.rest(700);
    const pan = await lab.cost(async () => {
      await page.input([['down']]);
      for (let move = 1; move <= 40; move++) {
        await page.input([['move', 640 - move * 5, 400 - move * 3]]);
        await setTimeout(12);
      }
      await page.input([['up']]);
      await lab.rest(900);
    });
    await page.press('Escape');
    await lab.rest(600);
    return { firstFrame, visit, pan };
  });
}

async function timeList(lab, length) {
  await lab.load('lightbox', HEAD);
  await lab.page.run((length) => void (window.show = showList(length)), length);
  return medians(async () => {
    const open = await lab.cost(() => lab.page.run(() => void show()).then(() => lab.rest(600)));
    await lab.page.press('Escape');
    await lab.rest(500);
    return { open };
  });
}

export async function benchLightbox(lab) {
  const ways = ['ours', 'PhotoSwipe', 'bigger-picture', 'medium-zoom'];
  const results = {};
  for (const way of ways) results[way] = await timeVisits(lab, way);
  const labels = {
    firstFrame: 'Click to first frame',

    visit: 'Open, ten steps and close',
    pan: 'A pan of 40 moves',
  };
  printTable('The lightbox', [
    ['Milliseconds', ...ways, 'ours / PhotoSwipe'],
    ...Object.entries(labels).map(([figure, label]) => [
      label,
      ...ways.map((way) => ms(results[way][figure])),
      times(results.ours[figure] / results.PhotoSwipe[figure]),
    ]),
  ]);
  const [few, many] = [await timeList(lab, 10), await timeList(lab, 10_000)];
  printTable('Opening <Lightbox> with its strip', [
    ['10 items', '10,000 items', 'Ratio'],
    [ms(few.open), ms(many.open), times(many.open / few.open)],
  ]);
}
