// Code that is fetched on demand, and a network or a deploy that takes it away.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { chromiumTest, page, publish, startServer } from '../support/browser.js';
import { folderOf } from '../support/builds.js';

// A new origin for each test, since a browser keeps what it has fetched.
let server;
beforeEach(async () => void (server = await startServer()));
afterEach(() => server.close());

const cutOff = () => server.routes.set('/assets/*', (response) => response.writeHead(404).end());
const restore = () => server.routes.delete('/assets/*');

/** A page whose own code has come, and whose later requests fail. */
async function visitCutOff() {
  // Two clicks on a quick machine are a double click, which would select the text and open nothing.
  const settings = { script: 'action', on: server, css: '* { -webkit-user-select: none }' };
  await page.goto(publish('<p id="text">Text</p><div id="target">Text</div>', settings));
  await page.until(() => window.lib);
  cutOff();
  await page.run(() => {
    window.heard = probe.record('#target');
    lib.fullpage($('#target'), { duration: 0, trigger: 'click' });
  });
}

async function clickInVain(failures) {
  await page.click('#target');
  await page.until((failures) => heard.length >= failures, failures);
  await page.run(() => probe.steady());
  expect(await page.run(() => heard)).toEqual(Array(failures).fill('error load-failed'));
}

/** A page whose later requests wait until the result is called. */
async function visitSlow(body) {
  const assets = join(folderOf('action'), 'assets');
  let deliver;
  const delivered = new Promise((resolve) => (deliver = resolve));
  await page.goto(publish(body, { script: 'action', on: server }));
  await page.until(() => window.lib);
  for (const name of readdirSync(assets)) {
    server.routes.set(`/assets/${name}`, async (response) => {
      await delivered;
      response.writeHead(200, { 'content-type': 'text/javascript' });
      response.end(readFileSync(join(assets, name)));
    });
  }
  await page.run(() => {
    window.heard = probe.record('#target');
    lib.fullpage($('#target'), { duration: 0 });
  });
  return deliver;
}

const CARD = '<div id="target"><button data-fullpage-toggle>Expand</button></div>';

test('a second click on Expand while the code loads still opens it', async () => {
  const deliver = await visitSlow(CARD);
  await page.click('button');
  await page.click('button');
  deliver();
  await page.until(() => heard.at(-1) === 'open');
  expect(await page.run(() => heard)).toEqual(['opening', 'open']);
});

test('Escape while the code loads keeps it closed, and spares the dialog around it', async () => {
  const deliver = await visitSlow(`<dialog>${CARD}</dialog>`);
  await page.run(() => $('dialog').showModal());
  await page.click('button');
  await page.press('Escape');
  const sheets = await page.run(() => document.adoptedStyleSheets.length);
  deliver();
  await page.until((before) => document.adoptedStyleSheets.length > before, sheets);
  await page.run(() => probe.steady());
  expect(await page.run(() => [heard, $('dialog').open])).toEqual([[], true]);
  await page.click('button');
  await page.until(() => heard.at(-1) === 'open');
});

// Firefox and WebKit remember a failed module until the page is loaded again.
chromiumTest('a later click works after the code could not be fetched', async () => {
  await visitCutOff();
  await clickInVain(1);
  restore();
  await page.click('#target');
  await page.until(() => probe.covers('#target') && probe.isInert('#text'));
  await page.press('Escape');
  await page.until(() => heard.at(-1) === 'closed');
});

test('a stale deploy costs one error for a click, also where the page silences Vite’s', async () => {
  await visitCutOff();
  await page.run(() => {
    window.attempts = 0;
    addEventListener('vite:preloadError', (event) => (attempts++, event.preventDefault()));
  });
  await clickInVain(1);
  await clickInVain(2);
  const count = await page.run(() => attempts);
  expect(count).toBeGreaterThan(0);
  expect(count).toBeLessThan(12);
});
