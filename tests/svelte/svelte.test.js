import { describe, expect, test } from 'vitest';
import { page, visit, visitComponent } from '../support/browser.js';
import { buildFixtures, folderOf } from '../support/builds.js';

const opens = (selector) =>
  page.until((selector) => $(selector).dataset.fullpage === 'open', selector);
const closes = () => page.until(() => !$('[data-fullpage]'));
const listed = () => page.run(() => [...$('#list').children].map(({ id }) => id));

test('hydrates with no mismatch, and opens once mounted', async () => {
  buildFixtures('server');
  const { renderOpenAtFirst } = await import(`${folderOf('server')}/server.js`);
  await visit(`<div id="app">${renderOpenAtFirst()}</div>`, { script: 'components' });
  await page.run(() => {
    window.rendered = $('#target');
    return lib.show('OpenAtFirst');
  });
  await opens('#target');
  expect(await page.run(() => [rendered === $('#target'), probe.covers('#target')])).toEqual([
    true,
    true,
  ]);
  await page.press('Escape');
  await closes();
  expect(await page.run(() => $('output').textContent)).toBe('false');
});

describe('a server-rendered <full-page> that is defined before hydration', () => {
  async function visitRendered() {
    buildFixtures('server');
    const { renderElement } = await import(`${folderOf('server')}/server.js`);
    const head = '<script src="/full-page.js"></script>';
    await visit(`<div id="app">${renderElement()}</div>`, { script: 'components', head });
  }

  test('hydrates, and then has its button', async () => {
    await visitRendered();
    const isKept = await page.run(async () => {
      const rendered = $('full-page');
      // Svelte 5.63 marks elements as soon as it is imported, long before it hydrates.
      Element.prototype.__e = undefined;
      await new Promise((done) => setTimeout(done, 120));
      await lib.show('Element');
      return rendered === $('full-page');
    });
    expect(isKept).toBe(true);
    await page.click('full-page > [data-fullpage-opener]');
    await opens('full-page');
    await page.click('#count');
    expect(await page.run(() => $('#count').textContent)).toBe('1');
  });

  test('gets its button on a page that never hydrates', async () => {
    await visitRendered();
    await page.click('full-page > [data-fullpage-opener]');
    expect(await opens('full-page')).toBe(true);
  });
});

test('both state classes follow the element that a {#key} block brings during an outro', async () => {
  await visitComponent('Keyed');
  await page.click('#swap');
  await page.until(() => !$('#box-0'));
  await page.click('#expand');
  await opens('#box-1');
  await page.press('Escape');
  await closes();
  await page.click('#enter');
  expect(await page.until(() => document.fullscreenElement?.id)).toBe('box-1');
});

test('survives a keyed each block that moves it, and a change of class and style', async () => {
  await visitComponent('Cards');
  await page.click('#a button');
  await opens('#a');
  await page.run(async () => {
    app.reverse();
    app.restyle();
    await probe.steady();
  });
  expect(
    await page.run(() => [probe.covers('#a'), probe.isOnTop('#a'), $('#a').className]),
  ).toEqual([true, true, 'fancy']);
  await page.press('Escape');
  await closes();
  expect(await listed()).toEqual(['c', 'b', 'a']);
});

test('leaves nothing behind when Svelte removes it while open', async () => {
  await visitComponent('Cards');
  await page.click('#b button');
  await opens('#b');
  await page.run(() => void app.drop('b'));
  await page.until(() => !$('[inert]'));
  expect(await listed()).toEqual(['a', 'c']);
});

test('keeps its button inside a box with little in it', async () => {
  await visitComponent('OpenAtFirst');
  await opens('#target');
  await page.press('Escape');
  await closes();
  const [box, button] = await page.run(() => ['#target', '#target button'].map(probe.box));
  expect(button[1] + button[3]).toBeLessThanOrEqual(box[1] + box[3]);
});

test.each([
  ['the window', undefined, [0, 1000]],
  ['a container', 'main', [60, 892]],
])(
  'keeps the way out in the corner of %s while long content scrolls',
  async (_, container, [top, right]) => {
    await visitComponent('Cards', { container });
    await page.click('#long button');
    await opens('#long');
    const [[x, y, width], scrollbar] = await page.run(async () => {
      $('#long').scrollTop = 900;
      await probe.frame();
      return [probe.box('#long button'), $('#long').offsetWidth - $('#long').clientWidth];
    });
    expect([y, x + width + scrollbar]).toEqual([top + 8, right - 8]);
    await page.click('#long button');
    await closes();
  },
);
