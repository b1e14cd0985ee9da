import { expect, test } from 'vitest';
import { page, reaches, visitTarget } from '../support/browser.js';

const CSS = `#target { width: 300px; height: 120px; margin: 200px; background: #0f0; border-radius: 30px; box-shadow: 0 0 0 10px #00f }`;
const CARD = '<div id="row"><div id="target"><input></div></div>';

async function openPanel(options, markup = CARD) {
  await visitTarget(markup, { css: CSS, options });
  await page.run(() => ($('dialog')?.showModal(), fp.open()));
}

test.each([
  [40, [40, 40, 920, 620]],
  ['40', [40, 40, 920, 620]],
  ['10vh max(16px, 50vw - 300px)', [200, 70, 600, 560]],
  [' 0 0 0  var(--missing, 60%) ', [600, 0, 400, 700]],
  [5000, [380, 230, 240, 240]],
])('inset: %j places the panel', async (inset, box) => {
  await openPanel({ inset });
  expect(await page.run(() => probe.box('#target'))).toEqual(box);
});

test.each([-1, 'auto', 'wide', true])('inset: %j is refused', async (inset) => {
  await visitTarget(CARD);
  await expect(page.run((inset) => fp.update({ inset }), inset)).rejects.toThrow('option "inset"');
});

test('the panel keeps its corners and its shadow over a dimmed page, all the way', async () => {
  await visitTarget(CARD, {
    css: CSS,
    options: { inset: 60, easing: 'linear', exitButton: false },
  });
  await page.run(() => void ((window.changed = probe.remember()), (window.opened = fp.open())));
  for (const fraction of [0.5, 0.99, 'arrived']) {
    const [x, y, width, height] = await page.run(async (fraction) => {
      if (fraction > 0) await probe.scrub(fraction);
      else await (probe.flight().forEach((animation) => animation.finish()), opened);
      return probe.visibleBox('#target');
    }, fraction);
    const colourAt = await page.pixels();
    const isGreen = (...point) => `${colourAt(...point)}` === '0,255,0';
    expect([
      isGreen(x + 3, y + 3),
      isGreen(x + width - 3, y + height - 3),
      isGreen(x + 14, y + height - 14),
      isGreen(x + 2, y + height / 2),
    ]).toEqual([false, false, true, true]);
    const [red, , blue] = colourAt(x + width / 2, y - 4);
    expect(blue - red).toBeGreaterThan(150);
    expect(colourAt(5, 5)[0]).toBeLessThan(215);
  }
  expect(await page.run(() => fp.close().then(changed))).toEqual([]);
});

test.each([
  ['a page', CARD],
  ['a modal dialog', `<dialog>${CARD}</dialog>`],
])('a click on the backdrop closes it, and nothing in %s receives that', async (_, markup) => {
  await openPanel({ inset: 100 }, markup);
  await page.run(() => {
    window.heard = [];
    for (const type of ['pointerdown', 'mousedown'])
      document.addEventListener(type, () => heard.push(type), true);
    $('#row').onclick = () => heard.push('click');
  });
  await page.click([50, 300]);
  await reaches('closed');
  expect(await page.run(() => heard)).toEqual([]);
});

test('it stays open with closeOnBackdrop: false, and for a drag that ends on the backdrop', async () => {
  await openPanel({ inset: 100 });
  await page.input([['move', 300, 300], ['down'], ['move', 50, 300], ['up']]);
  await page.run(() => (fp.update({ closeOnBackdrop: false }), $('input').focus()));
  await page.click([50, 300]);
  expect(await page.run(() => [fp.phase, probe.focus()])).toEqual(['open', 'input']);
});

test('it becomes a panel and fills the window again while open', async () => {
  await openPanel({});
  await page.run(() => fp.update({ inset: 100 }));
  expect(await page.run(() => [probe.box('#target'), probe.isOnTop('#target')])).toEqual([
    [100, 100, 800, 500],
    true,
  ]);
  await page.run(() => fp.update({ inset: undefined }));
  expect(await page.run(() => [probe.covers('#target'), !!$('[data-fullpage-backdrop]')])).toEqual([
    true,
    false,
  ]);
});
