import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { audit } from '../support/axe.js';
import { chromiumTest, page } from '../support/browser.js';
import { buildDemo } from '../support/builds.js';
import { walkHistory } from '../support/kit-history.js';
import { serve } from '../support/server.js';

let site;
beforeAll(async () => (site = await serve(buildDemo())));
afterAll(() => site?.close());

const isHydrated = () => page.until(() => !!document.querySelector('#svelte-announcer'));
const opens = () => page.until(() => !!document.querySelector('[data-fullpage=open]'));

async function go(path) {
  await page.goto(site.origin + path);
  await isHydrated();
}

async function clickOn(selector) {
  await page.until(
    (selector) => (document.querySelector(selector).scrollIntoView({ block: 'center' }), true),
    selector,
  );
  await page.click(selector);
}

describe('axe-core finds nothing', () => {
  test.each([
    ['/', '#chart button', '#table button', '#editor button', '#video'],
    ['/app', '#report button', '#map button'],
    ['/editor', '#toolbar button[title]'],
    ['/gallery', '#first-light', '#prints a'],
    ['/article', 'figure img', 'figure svg'],
    ['/anywhere', '[data-fullpage-opener]', 'figure'],
    ['/playground', '#first'],
    ['/embedded/notes'],
    ['/embedded/widget', '[data-fullpage-toggle]'],
  ])('on %s, closed or open', async (path, ...openers) => {
    await go(path);
    expect(await audit()).toEqual([]);
    for (const opener of openers) {
      await clickOn(opener);
      await opens();
      expect(await audit(), opener).toEqual([]);
      await page.press('Escape');
      await page.until(() => !document.querySelector('[data-fullpage]'));
    }
  });

  chromiumTest.each(['/', '/playground'])(
    'on %s in the dark, on a phone, where nothing sticks out',
    async (path) => {
      await page.tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
      await page.resize(375, 700);
      await go(path);
      expect(await audit()).toEqual([]);
      expect(await page.run(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    },
  );
});

test('the dashboard is presented from its button, and closes on the card that shows', async () => {
  const shows = (id) => page.until((id) => !!document.querySelector(`#${id}[data-fullpage]`), id);
  await go('/');
  await clickOn('#present');
  await shows('chart');
  await page.click('[data-fullpage-button=next]');
  await shows('table');
  await page.press('Escape');
  expect(
    await page.until(() => !!document.activeElement.closest('#table:not([data-fullpage])')),
  ).toBe(true);
});

test('under SvelteKit, the address and the page always agree', async () => {
  await go('/app');
  await walkHistory(page, {
    clickOn,
    card: '#report',
    from: '/app',
    query: '?card=sun',
    to: '/article',
  });
});

test('under SvelteKit, Back closes a card that has no link, and closing leaves no entry', async () => {
  await go('/editor');
  await clickOn('nav a[href$=app]');
  for (const close of [() => page.run(() => history.back()), () => page.press('Escape')]) {
    await clickOn('#map button');
    await opens();
    await close();
    await page.until(
      () => !document.querySelector('[data-fullpage]') && location.pathname === '/app',
    );
  }
  await page.run(() => history.back());
  expect(await page.until(() => !!document.querySelector('#toolbar'))).toBe(true);
});

test('under SvelteKit, closing and navigating in one go arrives', async () => {
  await go('/app');
  await clickOn('#map button');
  await opens();
  await page.click('#leave');
  expect(
    await page.until(
      () => location.pathname === '/gallery' && !!document.querySelector('#moonrise'),
    ),
  ).toBe(true);
});

test('under SvelteKit, a link to a slide opens it and follows it', async () => {
  await go('/gallery?photo=moonrise');
  await opens();
  await page.press('ArrowRight');
  await page.until(() => location.search === '?photo=ember-bay');
  await page.press('Escape');
  expect(
    await page.until(() => location.search === '' && !document.querySelector('[data-fullpage]')),
  ).toBe(true);
});

test("the gallery's script opens a print from its button, and loops", async () => {
  const counts = (text) =>
    page.until(
      (text) => document.querySelector('[data-lightbox-counter]')?.textContent === text,
      text,
    );
  await go('/gallery');
  await page.run(() => void (Math.random = () => 0.9));
  await clickOn('#surprise');
  await counts('4 of 4');
  await page.press('ArrowRight');
  await counts('1 of 4');
  await page.press('Escape');
  expect(await page.until(() => document.activeElement.id === 'surprise')).toBe(true);
});

test('the playground takes its settings from the address, damaged or not, and scrubs', async () => {
  await go('/playground?effect=fade&duration=%E0%A4%A&opening=linear&scale=NaN');
  await page.until(() => location.search === '?effect=fade&opening=linear');
  await page.click('#progress');
  await page.until(
    () => Math.abs(getComputedStyle(document.querySelector('#first')).opacity - 0.5) < 0.03,
  );
  await page.click('#scrubber button');
  expect(await page.until(() => !document.querySelector('[data-fullpage]'))).toBe(true);
});

test('the chat’s table stays open while the answer streams, and its diagram opens', async () => {
  await go('/chat');
  await page.until(() => document.querySelector('.mermaid'));
  await page.until(() => document.querySelector('.scroller + button'));
  await clickOn('.scroller + button');
  await opens();
  const rows = () => document.querySelector('[data-fullpage=open]').rows.length;
  const before = await page.run(rows);
  await page.until(`(before) => (${rows})() > before + 1`, before);
  await page.run(() => document.querySelector('#stream').click());
  expect([await page.run(rows), await audit()]).toEqual([41, []]);
  await page.press('Escape');
  await page.until(() => !document.querySelector('[data-fullpage]'));
  expect(await audit()).toEqual([]);
  await clickOn('.mermaid .node');
  await opens();
});
