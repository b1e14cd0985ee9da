// When the browser or the app needs the page behind, the element closes.
import { describe, expect, test } from 'vitest';
import { page, reaches } from '../support/browser.js';
import { expectStillOpen, visitOpen } from '../support/popups.js';

const GAP = '<div style="height: 1500px"></div>';

describe('an invalid field behind', () => {
  const FORM = `<form onsubmit="return false"><div id="target"><input id="inside"><button id="save">Save</button></div>
    ${GAP}<p><input id="title" required></p>${GAP}</form>`;

  test('gets focus and comes into view when the form is submitted', async () => {
    await visitOpen(FORM);
    await page.click('#save');
    await reaches('closed');
    await page.until(() => probe.focus() === 'title' && probe.isOnTop('#title'));
  });

  test('stays behind when a script only checks it', async () => {
    await visitOpen(FORM);
    expect(await page.run(() => $('form').checkValidity())).toBe(false);
    await expectStillOpen();
    expect(await page.run(() => probe.isInert('#title'))).toBe(true);
  });

  test('waits for an invalid field inside that comes first', async () => {
    await visitOpen(FORM.replace('id="inside"', 'id="inside" required'));
    await page.click('#save');
    await expectStillOpen();
    expect(await page.run(() => probe.focus())).toBe('inside');
  });
});

describe('a link to a fragment', () => {
  const PAGE = `<div id="target"><a id="out" href="#nötes">Notes</a> <a id="in" href="#own">Own</a>
    <a id="cancelled" href="#end" onclick="return false">Tab</a><p id="own">Own</p></div>
    ${GAP}<h2 id="nötes">Notes</h2><button id="after">After</button>${GAP}<p id="end">End</p>`;

  async function expectAtNotes() {
    await reaches('closed');
    await page.until(() => Math.abs(probe.box('h2')[1]) < 2);
    await page.press('Tab');
    expect(await page.run(() => probe.focus())).toBe('after');
  }

  test('behind closes it and goes there, also when the URL has that fragment already', async () => {
    await visitOpen(PAGE);
    await page.click('#out');
    await expectAtNotes();
    await page.run(() => (scrollTo(0, 0), fp.open()));
    await page.click('#out');
    await expectAtNotes();
  });

  test('that a script sets does the same', async () => {
    await visitOpen(PAGE);
    await page.run(() => void (location.hash = 'nötes'));
    await expectAtNotes();
  });

  test.each(['#in', '#cancelled'])('%s leaves it open', async (link) => {
    await visitOpen(PAGE);
    await page.click(link);
    await expectStillOpen();
  });
});
