// The gzipped bytes of the files that Chromium fetches from a Vite build.
import { APPS, serveApp } from './apps.js';
import { bytes, printTable } from './table.js';

const sum = (files) => files.reduce((total, [, size]) => total + size, 0);

/** `first` is what comes with the page, and `visit` all that has come after its clicks. */
export async function weigh(page, name) {
  const app = await serveApp(APPS[name]);
  const settle = () => page.tab.waitForNetworkIdle({ idleTime: 500 });
  // Away from the page's elements: a pointer over one starts the fetching.
  await page.input([['move', -1, -1]]);
  await page.goto(app.address);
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
  return { first, visit: sum(files), everything: sum([...app.sizes]), files };
}

export async function benchSizes({ page }) {
  const rows = [['Bytes', 'At first load', 'After a visit by pointer', 'Every file']];
  for (const name of Object.keys(APPS)) {
    const { first, visit, everything } = await weigh(page, name);
    rows.push([name, ...[first, visit, everything].map(bytes)]);
  }
  printTable('Size, gzipped', rows);
}
