// The gzipped bytes of the files that Chromium fetches from a Vite build.
import { setTimeout } from 'node:timers/promises';
import { APPS, serveApp } from './apps.js';
import { bytes, printTable } from './table.js';

const sum = (files) => files.reduce((total, [, size]) => total + size, 0);

/** `first` is what comes with the page, and `visit` all that has come after its clicks. */
export async function weigh(name) {
  const app = await serveApp(APPS[name]);
  const page = await app.visit();

  // By the server's count: a whole browser also has requests of its own, which may never end.
  async function settle() {
    for (let count; count !== (count = app.requests.length);) {
      // A headless page that draws no frames may never be told that it is idle.
      await page.run(
        () => new Promise((done) => requestIdleCallback(() => done(), { timeout: 1000 })),
      );
      await setTimeout(500);
    }
  }

  await settle();
  const first = sum(app.fetched());
  for (const selector of APPS[name].clicks ?? []) {
    await page.hover(selector);
    await settle();
    await page.click(selector);
    await settle();
  }
  const files = app.fetched();
  app.close();
  await page.close();
  return { first, visit: sum(files), everything: sum([...app.sizes]), files };
}

export async function benchSizes() {
  const rows = [['Bytes', 'At first load', 'After a visit by pointer', 'Every file']];
  for (const name of Object.keys(APPS)) {
    const { first, visit, everything } = await weigh(name);
    rows.push([name, ...[first, visit, everything].map(bytes)]);
  }
  printTable('Size, gzipped', rows);
}
