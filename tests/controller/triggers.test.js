import { expect, test } from 'vitest';
import { page, reaches, visitTarget } from '../support/browser.js';

async function openCode() {
  const markup = '<pre id="target"><code id="word">lighthouse</code> keeper</pre>';
  await visitTarget(markup, { options: { trigger: 'click' } });
  await page.run(() => fp.open());
}

test('a double click selects a word of an open element that a click toggles', async () => {
  await openCode();
  await page.click('#word', { count: 2 });
  await page.run(() => new Promise((done) => setTimeout(done, 500)));
  expect(await page.run(() => [fp.phase, `${getSelection()}`.trim()])).toEqual([
    'open',
    'lighthouse',
  ]);
});

test('one click on that word closes it', async () => {
  await openCode();
  await page.click('#word');
  expect(await reaches('closed')).toBe(true);
});
