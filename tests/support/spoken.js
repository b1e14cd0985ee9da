// What every screen-reader test starts from: Orca with this project's browser, and a server.
import { afterAll, beforeAll } from 'vitest';
import { engine, publish, startServer } from './browser.js';
import { launchWithOrca } from './orca.js';

export let orca;
let server;

beforeAll(async () => {
  server = await startServer();
  orca = await launchWithOrca(engine);
});

afterAll(async () => {
  await orca?.close();
  server?.close();
});

/** Visits a page, runs `start` in it, and puts focus on a link before `body`. */
export async function arrive(body, start, settings) {
  const address = publish(`<a href="#top">Top</a>${body}`, { on: server, ...settings });
  await orca.hear(async () => {
    await orca.page.goto(address);
    await orca.page.until(() => window.lib);
    await orca.page.run(start);
  }, /Finished loading|document web/);
  await orca.page.run(() => document.querySelector('a').focus());
  await orca.settle();
}

/** How often something was said. */
export const times = (spoken, words) => spoken.split(words).length - 1;
