import { setTimeout } from 'node:timers/promises';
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

async function prepare(desk, way) {
  await desk.load('lightbox', GALLERY);
  await desk.page.run(
    (way) => void (window.viewer = ways[way](document.querySelector('#gallery'))),
    way,
  );
  await desk.page.hover('#gallery img');
  await setTimeout(300);
}

async function timeVisit(desk, way) {
  const { page } = desk;
  // medium-zoom shows one picture, with no steps and no pan.
  const isGallery = way !== 'medium-zoom';
  let firstFrame;
  const visit = await desk.cost(async () => {
    firstFrame = await desk.firstFrame(clickFirst, () => document.querySelector(viewer));
    await desk.rest(600);
    for (let step = 0; isGallery && step < 10; step++) {
      await page.press('ArrowRight');
      await setTimeout(400);
    }
    await page.press('Escape');
    await desk.rest(600);
  });
  if (!isGallery) return { firstFrame };

  await page.run(clickFirst);
  await desk.rest(600);
  await page.click([640, 400]);
  await desk.rest(700);
  const pan = await desk.cost(async () => {
    await page.input([['down']]);
    for (let move = 1; move <= 40; move++) {
      await page.input([['move', 640 - move * 5, 400 - move * 3]]);
      await setTimeout(12);
    }
    await page.input([['up']]);
    await desk.rest(900);
  });
  await page.press('Escape');
  await desk.rest(600);
  return { firstFrame, visit, pan };
}

async function prepareList(desk, length) {
  await desk.load('lightbox', HEAD);
  await desk.page.run((length) => void (window.show = showList(length)), length);
}

async function timeList(desk) {
  const open = await desk.cost(() => desk.page.run(() => void show()).then(() => desk.rest(600)));
  await desk.page.press('Escape');
  await desk.rest(500);
  return { open };
}

export async function benchLightbox(lab) {
  const ways = ['ours', 'PhotoSwipe', 'bigger-picture', 'medium-zoom'];
  const results = await lab.compare(ways, prepare, timeVisit);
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
  const { 10: few, 10_000: many } = await lab.compare([10, 10_000], prepareList, timeList);
  printTable('Opening <Lightbox> with its strip', [
    ['10 items', '10,000 items', 'Ratio'],
    [ms(few.open), ms(many.open), times(many.open / few.open)],
  ]);
}
