import { afterAll, beforeAll, expect, test } from 'vitest';
import { audit } from '../support/axe.js';
import { chromiumTest, page } from '../support/browser.js';
import { buildDemo } from '../support/builds.js';
import { DOCS, examplesIn, readDoc, tokensOf } from '../support/docs.js';
import { serve } from '../support/server.js';

let site;
beforeAll(async () => (site = await serve(buildDemo())));
afterAll(() => site?.close());

async function go(path) {
  await page.goto(site.origin + path);
  await page.until(() => !!document.querySelector('#svelte-announcer'));
}

const textOf = (selector) =>
  page.run((selector) => document.querySelector(selector).textContent, selector);
const showsPage = (title) =>
  page.until((title) => document.querySelector('h1').textContent === title, title);

test('the landing page shows how to install, and leads to the manual, with its code highlighted', async () => {
  await page.resize(1000, 900);
  await go('/');
  expect(await textOf('#install pre')).toBe(examplesIn('README.md', 'sh')[0]);
  await page.click('a[href$="manual/guide"]');
  await showsPage('Guide');
  expect(await textOf('article pre')).toBe(examplesIn('docs/guide.md', 'svelte')[0]);
  const colours = await page.run(() =>
    [...document.querySelectorAll('article pre span')].map((span) => getComputedStyle(span).color),
  );
  expect(new Set(colours).size).toBeGreaterThan(3);

  const link = '#manual-pages a[href$=recipes]';
  await page.run((link) => document.querySelector(link).scrollIntoView({ block: 'center' }), link);
  await page.click(link);
  await showsPage('Recipes');
  expect(await page.run(() => document.title)).toBe('Recipes · svelte-fullbleed');
  expect(await textOf('#manual-pages [aria-current]')).toBe('Recipes');
});

test('the search leads to a section by keyboard, and says when it finds nothing', async () => {
  await go('/manual');
  await page.press('/');
  await page.type('qqqzzz');
  await page.until(() => document.querySelector('[role=status]').textContent === 'Nothing found.');
  await page.press('Escape');
  await page.type('react strict');
  await page.until(() => !!document.querySelector('[role=search] a'));
  expect(await audit()).toEqual([]);
  await page.press('ArrowDown', 'Enter');
  await page.until(() => location.pathname + location.hash === '/manual/recipes#react');
  await page.until(() => document.querySelector('#react')?.getBoundingClientRect().top < 50);
  expect(await textOf('[role=search] [role=status]')).toBe('');
});

test('llms.txt describes every page of the manual, and leads to its Markdown', async () => {
  const read = async (path) => (await fetch(`${site.origin}/${path}`)).text();
  const links = [...(await read('llms.txt')).matchAll(/^- \[.+\]\((.+)\): \S/gm)];
  const paths = links.map(([, path]) => path);
  expect(paths.toSorted()).toEqual([...DOCS.slice(1), 'llms-full.txt'].sort());
  const whole = await read('llms-full.txt');
  for (const file of DOCS) expect(whole).toContain(readDoc(file));
  for (const file of DOCS.slice(1)) expect(await read(file)).toBe(readDoc(file));
});

chromiumTest(
  'on a phone in the dark, the contents reach every page, and nothing sticks out',
  async () => {
    await page.tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await page.resize(375, 900);
    await go('/manual/guide');
    expect(await audit()).toEqual([]);
    for (const file of DOCS) {
      await page.click('[aria-controls=manual-pages]');
      const path =
        file === 'README.md' ? 'manual' : file.replace(/^(docs\/)?(.*)\.md$/, 'manual/$2');
      await page.run(
        (path) => document.querySelector(`#manual-pages a[href$="${path}"]`).click(),
        path,
      );
      await showsPage(tokensOf(file, 'heading')[0].text);
      expect(await page.run(() => document.documentElement.scrollWidth), file).toBeLessThanOrEqual(
        375,
      );
    }
  },
);
