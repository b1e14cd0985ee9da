// What each page of the demo invites a visitor to try.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { page } from '../support/browser.js';
import { buildDemo } from '../support/builds.js';
import { serve } from '../support/server.js';

let site;
beforeAll(async () => (site = await serve(buildDemo())));
afterAll(() => site?.close());

async function go(path) {
  await page.goto(site.origin + path);
  await page.until(() => !!document.querySelector('#svelte-announcer'));
  await page.run(() => void (window.$ = (selector) => document.querySelector(selector)));
}

async function clickOn(selector) {
  await page.run((selector) => $(selector).scrollIntoView({ block: 'center' }), selector);
  await page.click(selector);
}

const opens = (selector = '') =>
  page.until((selector) => !!$(`${selector}[data-fullpage=open]`), selector);
const closes = () => page.until(() => !$('[data-fullpage]'));
const back = () => page.run(() => void setTimeout(() => history.back()));
const hasEntry = () => page.until(() => history.state.fullpage?.length);

describe('the playground', () => {
  const progress = () => page.run(() => +$('#progress').value);

  test('Progress steps by keyboard, and Escape lets go', async () => {
    await go('/playground');
    await page.run(() => $('#progress').focus());
    await page.press('ArrowRight');
    await page.until(() => !!$('#first[data-fullpage]'));
    await page.press('ArrowRight', 'ArrowRight');
    expect(await progress()).toBe(0.03);
    await page.press('Escape');
    await closes();
    await page.click('#first');
    expect(await opens('#first')).toBe(true);
  });

  test('Progress follows a drag', async () => {
    await go('/playground');
    const [x, y] = await page.locate('#progress');
    await page.input([['move', x - 40, y], ['down']]);
    await page.until(() => !!$('#first[data-fullpage]'));
    await page.input([['move', x, y], ['move', x + 40, y], ['up']]);
    expect(await progress()).toBeGreaterThan(0.55);
  });

  test('Progress shows an open picture at its end, and takes it back from there', async () => {
    await go('/playground?effect=fade&opening=linear&closing=linear');
    await page.click('#first');
    await opens();
    await page.until(() => $('#progress').value === '1');
    await page.click('#progress');
    await page.until(() => Math.abs(getComputedStyle($('#first')).opacity - 0.5) < 0.03);
    await page.press('Escape');
    await closes();
    expect(await progress()).toBe(0);
  });

  test('the scrubber covers no card', async () => {
    await page.resize(1280, 800);
    await go('/playground');
    const covered = await page.run(() => {
      const bar = $('#scrubber').getBoundingClientRect();
      return [...document.querySelectorAll('.pictures > *, .fields')].filter((card) => {
        const { top, bottom, left, right } = card.getBoundingClientRect();
        return top < bar.bottom && bottom > bar.top && left < bar.right && right > bar.left;
      }).length;
    });
    expect(covered).toBe(0);
  });
});

describe('the editor', () => {
  const firstLine = () => page.run(() => $('.cm-line').textContent);
  const [BOLD, ITALIC, CODE] = [1, 2, 3].map((place) => `#toolbar button:nth-child(${place})`);

  test.each([
    [BOLD, '**x**# Field notes'],
    [CODE, '`x`# Field notes'],
  ])('%s with no selection leaves the caret between the marks', async (button, line) => {
    await go('/editor');
    await page.click(button);
    await page.type('x');
    await expect.poll(firstLine).toBe(line);
  });

  test('a second press takes the marks off', async () => {
    await go('/editor');
    await page.run(() => $('.cm-content').focus());
    await page.press('End', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
    await page.click(ITALIC);
    expect(await firstLine()).toBe('# Field not_es_');
    await page.click(ITALIC);
    expect(await firstLine()).toBe('# Field notes');
  });

  test('in a narrow window, choosing a heading closes the outline’s drawer', async () => {
    await page.resize(500, 700);
    await go('/editor');
    await page.click('#toolbar button[title]');
    await opens();
    await page.click('[data-fullpage-button=sidebar]');
    await page.click('#outline button:last-child');
    expect(await page.until(() => getComputedStyle($('#outline')).visibility === 'hidden')).toBe(
      true,
    );
  });
});

describe('the application', () => {
  const [STATION, ALERT, RENAME] = [1, 2, 3].map((at) => `.tools > button:nth-of-type(${at})`);
  const POPUP = '.surface';
  const showsPopup = (isShown) => page.until((it, isShown) => !!$(it) === isShown, POPUP, isShown);

  test('Alert remembers its number', async () => {
    await go('/app');
    await clickOn(ALERT);
    await page.click(`${POPUP} input`);
    await page.press('End', '5', 'Escape');
    await showsPopup(false);
    await page.click(ALERT);
    await showsPopup(true);
    expect(await page.run((popup) => $(`${popup} input`).value, POPUP)).toBe('605');
  });

  test('Enter submits Rename', async () => {
    await go('/app');
    await clickOn(RENAME);
    await page.click(`${POPUP} input`);
    await page.press('End', 's', 'Enter');
    await showsPopup(false);
    expect(await page.run(() => $('#report h2').textContent)).toBe('Sun reports');
  });

  test.each([STATION, ALERT, RENAME])('Back closes the card with the popup of %s', async (tool) => {
    await go('/app');
    await clickOn('#report button');
    await opens();
    await hasEntry();
    await page.click(tool);
    await showsPopup(true);
    await back();
    await closes();
    expect(await showsPopup(false)).toBe(true);
  });

  test('the inner card stays in the workspace too', async () => {
    await go('/app');
    await page.click('[value=shell]');
    await clickOn('#inner button');
    await opens('#inner');
    const gap = () =>
      $('#inner').getBoundingClientRect().x - $('#workspace').getBoundingClientRect().x;
    expect(await page.run(gap)).toBeCloseTo(0, 0);
  });
});

test.each([
  ['/gallery', '.album button'],
  ['/gallery', '#prints a'],
  ['/article', 'figure img'],
  ['/article', 'article > button'],
])('on %s, Back closes the viewer of %s and stays on the page', async (path, opener) => {
  await go(path);
  await clickOn(opener);
  await opens();
  await hasEntry();
  await back();
  await closes();
  expect(await page.run(() => location.pathname)).toBe(path);
});

test('Space opens the home page’s video, and does not scroll', async () => {
  await go('/');
  const before = await page.run(() => ($('#video').focus(), scrollY));
  await page.press(' ');
  await opens('#video');
  expect(await page.run(() => scrollY)).toBe(before);
});

test('the manual’s search answers a question', async () => {
  await go('/manual');
  await page.press('/');
  await page.type('How do I make my chart fill the window?');
  const first = await page.until(() => $('[role=search] a strong')?.textContent);
  expect(first).toMatch(/chart fill the window/);
});
