import { describe, expect, test } from 'vitest';
import { chromiumTest, expectRoundTrip, page, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const ARTICLE = '<p id="first">Start</p><div style="height: 2000px"></div><p id="last">End</p>';

async function openCard(markup, css = '') {
  await visitTarget(markup, { css: CARD_STYLES + css, options: { duration: 40 } });
  await page.run(() => fp.open());
}

const isSeen = (selector) => {
  const [left, top, width, height] = probe.box(selector);
  const isInside =
    left >= 0 && top >= 0 && left + width <= innerWidth && top + height <= innerHeight;
  return isInside && probe.isOnTop(selector);
};

test.each([
  ['a banner with a negative margin', 'margin-top: -100px; height: 60px'],
  ['a badge on the corner', 'position: absolute; top: -14px; left: -14px'],
  ['a label under the edge', 'position: absolute; bottom: -14px; left: 40px'],
])('shows all of %s', async (_, style) => {
  await openCard(
    card(`<div id="part" style="background: red; ${style}">New</div>`, 'position: relative'),
    'body { margin-top: 100px }',
  );
  expect(await page.run(isSeen, '#part')).toBe(true);
  await page.run(() => fp.close());
  await expectRoundTrip();
});

test.each([
  ['clips for its corners', card(ARTICLE, 'overflow: hidden')],
  ['clips with a utility class', card(ARTICLE), '.card { overflow: clip !important }'],
  [
    'centres its content',
    card(ARTICLE, 'display: flex; flex-direction: column; justify-content: center'),
  ],
  [
    'has a body that clips and shrinks',
    card(ARTICLE, 'display: flex; flex-direction: column'),
    '.body { overflow: hidden }',
  ],
])('lets both ends be read of a long card that %s', async (_, markup, css) => {
  await openCard(markup, css);
  expect(await page.run(isSeen, '#first')).toBe(true);
  await page.wheel([500, 350], 3000);
  await page.until(isSeen, '#last');
});

chromiumTest('keeps the element’s own toggle out from under a notch', async () => {
  const session = await page.tab.createCDPSession();
  const setInsets = (insets) => session.send('Emulation.setSafeAreaInsetsOverride', { insets });
  await setInsets({ top: 47, left: 40 });
  await visitTarget('<div id="target"><button data-fullpage-toggle>Toggle</button></div>', {
    head: '<meta name="viewport" content="width=device-width, viewport-fit=cover">',
  });
  const [left, top] = await page.run(() => fp.open().then(() => probe.box('button')));
  await setInsets({});
  expect(left).toBeGreaterThanOrEqual(40);
  expect(top).toBeGreaterThanOrEqual(47);
});

describe('on a page that is not ideal', () => {
  test.each([0.8, 1.2])('covers the window under zoom: %s, with its button in it', async (zoom) => {
    await openCard(card('Text'), `body { zoom: ${zoom} } .card { background: #0f0 }`);
    const colourAt = await page.pixels();
    for (const point of [
      [4, 4],
      [995, 695],
    ])
      expect(colourAt(...point)).toEqual([0, 255, 0]);
    await page.click([1000 - 34 * zoom, 34 * zoom]);
    await page.until(() => fp.phase === 'closed');
  });

  test('looks as it did under the page’s rules for popovers', async () => {
    const readLook = () =>
      ['color', 'backgroundColor', 'padding', 'borderTopWidth', 'opacity', 'display'].map(
        (name) => getComputedStyle($('#target'))[name],
      );
    await visitTarget(card('Text'), {
      css: `${CARD_STYLES} [popover]:popover-open { color: red; background: blue; padding: 30px; border: 9px solid;
        opacity: 0.5; display: flex; translate: 0 20px; max-width: 200px; margin: auto }`,
    });
    const closed = await page.run(readLook);
    await page.run(() => fp.open());
    expect(await page.run(readLook)).toEqual(closed);
    expect(await page.run(() => probe.covers('#target'))).toBe(true);
    await page.click([966, 34]);
    await page.until(() => fp.phase === 'closed');
  });

  test('shows under an ancestor with visibility: hidden', async () => {
    await openCard(`<main style="visibility: hidden">${card('Text')}</main>`);
    const onTop = () =>
      ['#target', '[data-fullpage-button]'].map((it) => getComputedStyle($(it)).visibility);
    expect(await page.run(onTop)).toEqual(['visible', 'visible']);
    expect(await page.run(() => probe.isOnTop('.body'))).toBe(true);
  });

  const isInVisualViewport = (selector) => {
    const { offsetLeft, offsetTop, width, height } = visualViewport;
    const [left, top, across, down] = probe.box(selector);
    return [
      offsetLeft - left,
      offsetTop - top,
      left + across - offsetLeft - width,
      top + down - offsetTop - height,
    ].every((beyond) => beyond <= 1);
  };

  chromiumTest.each([
    ['a box stretches it', '<div style="width: 900px; height: 9px"></div>', 1],
    ['it is pinched', '', 2],
  ])('stays on a phone’s screen when %s', async (_, rest, pageScaleFactor) => {
    await page.tab.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
    await visitTarget(`<div id="target">Text</div>${rest}`, {
      head: '<meta name="viewport" content="width=device-width, initial-scale=1">',
    });
    const session = await page.tab.createCDPSession();
    await session.send('Emulation.setPageScaleFactor', { pageScaleFactor });
    await page.run(() => fp.open());
    expect(await page.run(isInVisualViewport, '#target')).toBe(true);
    expect(await page.run(isInVisualViewport, '[data-fullpage-button]')).toBe(true);
    await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  });
});
