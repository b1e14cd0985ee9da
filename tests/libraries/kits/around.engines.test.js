// Libraries that own the page around the element: boards, carousels, routers and DOM patchers.
import { beforeAll, describe, expect, test } from 'vitest';
import { page, publish, reaches, visit, visitTarget } from '../../support/browser.js';
import { waitFrames } from '../../support/popups.js';
import { servePackages, tagsFor } from './support.js';

beforeAll(servePackages);

const CARD = '<div id="target" style="height: 100px">Card</div>';
const drag = () =>
  page.input([['move', 700, 300], ['down'], ['move', 600, 400], ['move', 200, 500], ['up']]);

describe('a drag in the open card moves nothing behind it in', () => {
  test.each([
    [
      'GridStack',
      ['gridstack/dist/gridstack-all.js', 'gridstack/dist/gridstack.min.css'],
      `<div class="grid-stack"><div class="grid-stack-item" gs-x="8" gs-w="4" gs-h="2">
        <div class="grid-stack-item-content">${CARD}</div></div></div>`,
      () => void GridStack.init().on('dragstart', () => (window.hasMoved = true)),
    ],
    [
      'Embla',
      ['embla-carousel/embla-carousel.umd.js'],
      `<div id="root" style="overflow: hidden"><div style="display: flex">
        <div style="flex: 0 0 100%">${CARD}</div><div style="flex: 0 0 100%">Next</div></div></div>`,
      () => void EmblaCarousel($('#root')).on('pointerDown', () => (window.hasMoved = true)),
    ],
    [
      'SortableJS',
      ['sortablejs/Sortable.min.js'],
      `<div id="root"><div>${CARD}</div><div>Next</div></div>`,
      () => {
        Sortable.create($('#root'), {
          forceFallback: true,
          onChoose: () => (window.hasMoved = true),
        });
      },
    ],
  ])('%s', async (_, files, markup, setUp) => {
    await visitTarget(markup, { head: tagsFor(...files), options: { duration: 0 } });
    await page.run(setUp);
    await page.run(() => fp.open());
    await drag();
    expect(await page.run(() => !!window.hasMoved)).toBe(false);

    await page.run(() => fp.close());
    const [x, y] = await page.locate('#target');
    await page.input([['move', x, y], ['down'], ['move', x - 40, y], ['move', x - 90, y], ['up']]);
    await page.until(() => window.hasMoved);
  });
});

test('Turbo’s Back shows a working page, after a link to one with its own stylesheet', async () => {
  const head = tagsFor('@hotwired/turbo/dist/turbo.es2017-umd.js');
  const next = publish('<h1>Next</h1>', { head, css: 'h1 { color: red }' });
  await visitTarget(`<p id="behind">Text</p><div id="target"><a href="${next}">Next</a></div>`, {
    head,
  });
  await page.run(() => fp.open());
  await page.click('a');
  await page.until(() => $('h1'));
  await page.run(() => history.back());
  await page.until(() => $('#behind'));
  const left = () => probe.all('[inert],[popover],[data-fullpage],[data-fullpage-lock]').length;
  expect(await page.run(left)).toBe(0);
});

test.each([
  ['with ids', '<div id="after">After</div><button id="save">Save</button>'],
  ['that it matches by position', '<button>Save</button><div>After</div><p>End</p>'],
])('closes whole when morphdom patches a page, and loses no siblings %s', async (_, siblings) => {
  const main = `<main><div id="target">Card</div>${siblings}</main>`;
  await visit(main, { head: tagsFor('morphdom/dist/morphdom-umd.js') });
  await page.run(() => (window.fp = lib.createFullpage($('#target'), { duration: 0 })).open());
  await page.run((main) => void morphdom($('main'), main), main);
  await reaches('closed');
  await waitFrames();
  const state = () => [$('main').outerHTML, !!$('[data-fullpage-lock]')];
  expect(await page.run(state)).toEqual([main, false]);
});
