import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { page } from '../../support/browser.js';
import { inRoot } from '../../support/paths.js';
import { servePictures } from '../../support/pictures.js';
import { serve } from '../../support/server.js';
import { buildApp } from './build.js';

const reaches = (card, phase) =>
  page.until((card, phase) => ($(card).dataset.fullpage ?? 'closed') === phase, card, phase);
const toggleOf = (card) => `${card} > [data-fullpage-controls] [data-fullpage-toggle]`;
const back = () => page.run(() => void setTimeout(() => history.back()));

describe.each([2, 3])('SvelteKit %i', (version) => {
  let server;

  beforeAll(async () => {
    const site = buildApp(version);
    server = await serve(site, inRoot('tests/fixtures/public'), inRoot('static'));
    servePictures(server);
    // What SvelteKit's server answers for a form action. Version 3 also reads `location`.
    const saved = JSON.stringify({ type: 'success', status: 204, location: '/' });
    server.put('/missing', readFileSync(join(site, '404.html')));
    server.routes.set('/', (response) => {
      if (response.req.method === 'POST') return response.end(saved);
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(readFileSync(join(site, 'index.html')));
    });
  });
  afterAll(() => server?.close());

  async function go(path) {
    await page.goto(server.origin + path);
    await page.until(() => !!$('#svelte-announcer'));
  }

  async function open(card) {
    await go('/next');
    await go('/');
    await page.run((card) => void (window.heard = probe.record(card)), card);
    await page.click(toggleOf(card));
    await reaches(card, 'open');
    await page.until(() => JSON.stringify(history.state).includes('fullpage'));
  }

  async function expectStillOpen(search) {
    // A form's navigation drops the query, which is written back once that is over.
    await page.until((search) => probe.steady().then(() => location.search === search), search);
    expect(await page.run(() => [heard, location.search])).toEqual([['opening', 'open'], search]);
  }

  async function expectNoEntryLeft(card) {
    await reaches(card, 'closed');
    await page.run(() => probe.steady());
    expect(await page.run(() => [location.search, location.hash])).toEqual(['', '']);
    await back();
    await page.arrivesAt(`${server.origin}/next`);
  }

  async function expectNoNavigation() {
    expect(await page.run(() => probe.steady().then(() => window.navigations))).toBeUndefined();
  }

  async function arriveAndClose() {
    await go('/?card=sales');
    await reaches('#linked', 'open');
    await page.press('Escape');
    await reaches('#linked', 'closed');
    await page.until(() => !location.search);
  }

  describe.each([
    ['#plain', ''],
    ['#linked', '?card=sales'],
  ])('the card %s', (card, search) => {
    test.each([
      ['invalidateAll()', '.reload'],
      ['an enhanced form', '.save'],
    ])('opens once, stays open through %s, and one Back closes it', async (_, button) => {
      await open(card);
      for (let time = 0; time < 2; time++) {
        const loads = await page.run(() => $('output').textContent);
        await page.click(`${card} ${button}`);
        await page.until((loads) => $('output').textContent !== loads, loads);
        await expectStillOpen(search);
      }
      await back();
      await expectNoEntryLeft(card);
    });

    test('stays open through the app’s shallow routing, which keeps its own state', async () => {
      const shows = (text) => page.until((text) => $('#modal').textContent === text, text);
      await open(card);
      await page.click(`${card} .replace`);
      await shows('replaced');
      await page.click(`${card} .push`);
      await shows('pushed');
      await expectStillOpen(search);
      await back();
      await shows('replaced');
      await expectStillOpen(search);
      await page.press('Escape');
      await expectNoEntryLeft(card);
    });

    test('closes without going back over the app’s own entry', async () => {
      await open(card);
      await page.click(`${card} .push`);
      await page.press('Escape');
      await reaches(card, 'closed');
      await page.run(() => probe.steady());
      expect(await page.run(() => [$('#modal').textContent, location.search])).toEqual([
        'pushed',
        '',
      ]);
    });

    test('stays open through the manual’s goto(), built from page.url', async () => {
      await open(card);
      await page.click(`${card} .week`);
      await expectStillOpen(`?range=week${search.replace('?', '&')}`);
    });

    test('runs no navigation hook when a card inside it closes', async () => {
      await open(card);
      await page.click(toggleOf(`${card}-inner`));
      await reaches(`${card}-inner`, 'open');
      await page.run(() => probe.steady());
      await back();
      await reaches(`${card}-inner`, 'closed');
      await expectNoNavigation();
    });

    test.each(['a reload', 'a link inside'])('after %s, Back leaves the page', async (kind) => {
      await open(card);
      if (kind === 'a reload') await page.reload();
      else {
        await page.click(`${card} .next`);
        await page.until(() => !!$('#next'));
        await back();
      }
      await page.until(() => !!$('#svelte-announcer') && !!$('#linked'));
      if (search) await reaches(card, 'open');
      await page.run(() => void (window.navigations = undefined));
      await page.press('Escape');
      await expectNoNavigation();
      await expectNoEntryLeft(card);
    });

    test('closes on a link to the page that it is on', async () => {
      await open(card);
      await page.click(`${card} .home`);
      expect(await reaches(card, 'closed')).toBe(true);
    });

    test('stays open at a fragment, and Escape leaves no entry', async () => {
      await open(card);
      await page.click(`${card} .note`);
      await page.until(() => location.hash);
      await expectStillOpen(search);
      await page.press('Escape');
      await expectNoEntryLeft(card);
    });
  });

  test('a client-side link opens a deep-linked card, and Back closes it', async () => {
    await go('/');
    await page.click('#deep');
    await reaches('#linked', 'open');
    await back();
    expect(await reaches('#linked', 'closed')).toBe(true);
  });

  test('a card that a deep link opened stays closed through the manual’s goto()', async () => {
    await arriveAndClose();
    await page.run(() => void (window.heard = probe.record('#linked')));
    await page.click('#week');
    await page.until(() => location.search === '?range=week');
    expect(await page.run(() => probe.steady().then(() => heard))).toEqual([]);
  });

  test('after a deep link, opening and closing run no navigation hook', async () => {
    await arriveAndClose();
    await page.click(toggleOf('#linked'));
    await reaches('#linked', 'open');
    await page.press('Escape');
    await page.until(() => !location.search);
    await expectNoNavigation();
  });

  test('Back closes a card on the error page', async () => {
    await go('/missing');
    await page.click(toggleOf('#lost'));
    await reaches('#lost', 'open');
    await page.run(() => probe.steady());
    expect(await page.run(() => probe.errors)).toEqual([]);
    await back();
    await reaches('#lost', 'closed');
    expect(await page.run(() => location.pathname)).toBe('/missing');
  });

  test('a client-side link opens a slide, and closing tidies the address', async () => {
    await go('/photos');
    await page.click('#second');
    await page.until(() => $('output').textContent === 'true 1' && $('[data-fullpage=open]'));
    await page.press('ArrowRight');
    await page.until(() => location.search === '?photo=3');
    await page.press('Escape');
    expect(await page.until(() => !location.search && !$('[data-fullpage]'))).toBe(true);
  });

  test('a target in the layout leaves the next route where it is', async () => {
    await go('/');
    await page.run(() => scrollTo(0, 1500));
    await page.click('#player [data-fullpage-toggle]');
    await reaches('#player', 'open');
    await page.click('#away');
    await page.until(() => !!$('#next'));
    await page.run(() => probe.steady());
    await page.press('Escape');
    await reaches('#player', 'closed');
    expect(await page.run(() => probe.steady().then(() => scrollY))).toBe(0);
  });
});
