import { expect, test } from 'vitest';
import { page } from '../support/browser.js';
import {
  counter,
  drag,
  escape,
  FRAME,
  holdNextFlight,
  isClosed,
  isHeld,
  LANDSCAPE,
  photo,
  restingBox,
  visitGallery,
} from '../support/lightbox.js';

const ICON = '<svg width="16" height="16" viewBox="0 0 2 2"><circle r="1"/></svg>';
const DIAGRAM = `
  <svg width="0" height="0"><linearGradient id="shared"><stop stop-color="#0ff"/></linearGradient></svg>
  <svg id="diagram" viewBox="0 0 300 200" width="300" onclick="window.clicks = (window.clicks ?? 0) + 1">
    <defs>
      <marker id="head" markerWidth="20" markerHeight="20" markerUnits="userSpaceOnUse"><path class="head" d="M0 0h20v20H0z"/></marker>
      <linearGradient id="own"><stop class="stop"/></linearGradient>
      <rect id="tile" width="40" height="40"/>
    </defs>
    <rect class="node" x="20" y="30" width="40" height="40"/>
    <rect x="70" y="30" width="40" height="40" fill="url(#own)"/>
    <rect x="120" y="30" width="40" height="40" fill="url(#shared)"/>
    <use href="#tile" x="170" y="30" fill="currentColor"/>
    <path d="M20 100h100" stroke="#000" marker-end="url(#head)"/>
    <foreignObject x="20" y="140" width="80" height="40"><div class="label">&nbsp;</div></foreignObject>
    <a href="#end"><rect id="link" x="220" y="140" width="40" height="40"/></a>
  </svg>`;
const css = `article { color: #808 } article .node { fill: #f00 } #head .head { fill: #00f }
  article .stop { stop-color: #0f0 } #diagram .label { height: 40px; background: #ff0 }`;
/** Points of the diagram, and their colours on the page. */
const SPOTS = [
  [40, 50, [255, 0, 0]],
  [90, 50, [0, 255, 0]],
  [140, 50, [0, 255, 255]],
  [190, 50, [136, 0, 136]],
  [130, 110, [0, 0, 255]],
  [60, 160, [255, 255, 0]],
  [200, 110, [255, 255, 255]],
];

const visitDiagram = (options) =>
  visitGallery(
    `<h2><a href="#top">${ICON}</a>${ICON}</h2>${DIAGRAM}${photo('b')}<p id="end">End</p>`,
    {
      css,
      options: { selector: 'img, svg', duration: 0, ...options },
    },
  );

test('an inline diagram opens as it looks on the page, zooms sharply, and is left unharmed', async () => {
  await visitDiagram();
  expect(await page.run(() => probe.all('[tabindex]').map(({ id }) => id))).toEqual(['diagram']);
  const markup = await page.run(() => $('article').innerHTML);
  await page.click('#diagram');
  const [x, y, width] = await restingBox();
  expect([await restingBox(), await counter()]).toEqual([LANDSCAPE, '1 of 2']);
  const at = await page.pixels();
  expect(
    SPOTS.map(([across, down]) => at(x + (across * width) / 300, y + (down * width) / 300)),
  ).toEqual(SPOTS.map((spot) => spot[2]));
  const ids = await page.run(() => probe.all('[id]').map(({ id }) => id));
  expect(new Set(ids).size).toBe(ids.length);

  await page.click([100, 200]);
  const [left, top, zoomed] = await restingBox();
  expect(zoomed).toBe(1764);
  const close = await page.pixels();
  const edge = [left + 353, top + 294];
  expect([close(edge[0] - 2, edge[1]), close(edge[0] + 2, edge[1])]).toEqual([
    SPOTS[0][2],
    SPOTS[6][2],
  ]);
  await drag([600, 450], [400, 450]);
  expect((await restingBox())[0]).toBeLessThan(left - 150);
  await escape();
  expect(await page.run(() => [$('article').innerHTML, clicks])).toEqual([markup, 1]);
});

test('a diagram’s links work on the page and in the viewer', async () => {
  await visitDiagram();
  await page.click('#link');
  expect(await page.run(() => [location.hash, !!$('[data-lightbox-viewer]')])).toEqual([
    '#end',
    false,
  ]);
  await page.run(() => ((location.hash = ''), $('#diagram').focus()));
  await page.press('Enter');
  await restingBox();
  await page.click(`${FRAME} a`);
  await isClosed();
  await page.until(() => location.hash === '#end');
});

test('a diagram with no viewBox grows from its own box', async () => {
  await visitGallery(
    '<svg width="300" height="200"><rect x="150" width="150" height="200" fill="red"/></svg>',
    {
      options: { selector: 'img, svg' },
    },
  );
  await holdNextFlight();
  await page.click('svg');
  await isHeld();
  const [start, home] = await page.run(
    (frame) => [probe.visibleBox(frame), probe.box('svg')],
    FRAME,
  );
  expect(start).toEqual(home);
  await page.run(() => probe.flight().forEach((animation) => animation.finish()));
  expect(await restingBox()).toEqual(LANDSCAPE);
  expect((await page.pixels())(900, 600)).toEqual([255, 0, 0]);
});

test('plain photographs fetch none of the optional code', async () => {
  await visitGallery(`<figure>${photo('a')}<figcaption>Plain</figcaption></figure>${photo('b')}`);
  await page.click('#a');
  await restingBox();
  const fetched = await page.run(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .join(),
  );
  expect(fetched).toMatch(/viewer-code/);
  expect(fetched).not.toMatch(/extras|deep-link/);
});
