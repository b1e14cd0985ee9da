// Code that is fetched on demand, and a network or a deploy that takes it away.
import { afterEach, beforeEach, expect, test } from 'vitest';
import { chromiumTest, page, publish, startServer } from '../support/browser.js';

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
