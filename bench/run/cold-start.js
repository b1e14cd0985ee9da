// The first opening of a visit, on a slow network, with none of the code for it fetched yet.
import { setTimeout } from 'node:timers/promises';
import { APPS, serveApp } from './apps.js';
import { medians } from './harness.js';
import { ms, printTable } from './table.js';

/** Lighthouse's slow 4G: 150 ms a round trip, and 1.6 Mbit a second. */
const NETWORK = { latency: 150, download: 200_000, upload: 94_000 };

const VIEWERS = {
  fullpage: '[data-fullpage]',
  lightbox: '[data-lightbox-viewer][data-fullpage]',
  PhotoSwipe: '.pswp',
};

/** In the page: clicks, and gives the milliseconds to the first frame that has the viewer. */
async function timeClick(opener, viewer) {
  const start = performance.now();
  document.querySelector(opener).click();
  do await new Promise(requestAnimationFrame);
  while (!document.querySelector(viewer));
  return performance.now() - start;
}

export async function benchColdStart() {
  const rows = [['Milliseconds to the first frame', 'A tap', 'A click after 400 ms of hovering']];
  for (const [name, viewer] of Object.entries(VIEWERS)) {
    const app = await serveApp(APPS[name]);
    const [opener] = APPS[name].clicks;
    const sample = async (isHovered) => {
      const page = await app.visit();
      await page.tab.emulateNetworkConditions(NETWORK);
      if (isHovered) await page.hover(opener).then(() => setTimeout(400));
      const time = await page.run(timeClick, opener, viewer);
      await page.close();
      return time;
    };
    const { tap, click } = await medians(async () => ({
      tap: await sample(false),
      click: await sample(true),
    }));
    rows.push([name, ms(tap), ms(click)]);
    app.close();
  }
  printTable('A cold first opening on a slow network', rows);
}
