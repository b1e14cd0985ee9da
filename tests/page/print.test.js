import { expect } from 'vitest';
import { chromiumTest, page, visitTarget } from '../support/browser.js';

const countSheets = (pdf) =>
  Buffer.from(pdf)
    .toString('latin1')
    .match(/\/Type \/Page\b/g).length;

chromiumTest('prints the open element once, unclipped and without controls', async () => {
  await visitTarget(
    `<header id="header" style="height: 9000px">Header</header>
    <div style="overflow: hidden; height: 100px; transform: scale(0.9)"><div id="target"><p id="long" style="height: 2500px; margin: 0">Long</p></div></div>`,
  );
  await page.run(() => fp.open());
  // A Letter sheet is 1,056 px tall.
  expect(countSheets(await page.tab.pdf())).toBe(3);
  await page.tab.emulateMediaType('print');
  const printed = await page.run(() => ({
    height: probe.box('#target')[3],
    position: getComputedStyle($('#target')).position,
    others: ['#header', '[data-fullpage-button]'].map((selector) => $(selector).checkVisibility()),
  }));
  await page.tab.emulateMediaType();
  expect(printed).toEqual({ height: 2500, position: 'absolute', others: [false, false] });
  expect(await page.run(() => fp.phase)).toBe('open');
});
