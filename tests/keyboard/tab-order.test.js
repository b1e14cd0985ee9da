import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { page, server, visit, visitComponent, visitTarget } from '../support/browser.js';
import { inRoot } from '../support/paths.js';
import { stopsOf, visitOpen, waitFrames } from '../support/popups.js';

const options = { duration: 0, exitButton: false };
const button = (id) => `<button id="${id}">${id}</button>`;
const scroller = (content = '') =>
  `<div id="scroller" style="height: 50px; overflow: auto"><p style="height: 300px">Text${content}</p></div>`;
const between = (markup) => `${button('before')}${markup}${button('after')}`;

/** The stops inside `#target` on the closed page, as this browser has them. */
async function closedStops() {
  const stops = [];
  while (stops.at(-1) !== 'after') stops.push(...(await stopsOf('Tab', 1)));
  return stops.filter((stop) => !['before', 'after'].includes(stop));
}

describe('has the stops of the closed page, and goes round both ways', () => {
  test.each([
    ['a scroller last', button('one') + button('two') + scroller()],
    ['a scroller first', scroller() + button('one') + button('two')],
    ['a scroller with a button first', scroller(button('one')) + button('two')],
    ['a positive tabindex', `${button('one')}<input id="early" tabindex="1">${button('two')}`],
    ['a textarea first', `<textarea></textarea>${button('one')}`],
    [
      'a group of radio buttons first',
      `<input type="radio" name="a"><input id="chosen" type="radio" name="a" checked>${button('one')}`,
    ],
    [
      'a shadow root',
      `<template shadowrootmode="open">${button('one')}<slot></slot></template>${button('two')}`,
    ],
  ])('with %s', async (_, content) => {
    await visitTarget(between(`<div id="target">${content}</div>`), { options });
    const stops = await closedStops();
    await page.run(async (last) => (await fp.open(), $(`#${last},${last}`).focus()), stops.at(-1));
    // The first key fetches focus-trap.
    await page.press('Shift');
    await page.until(() => performance.getEntries().some(({ name }) => name.includes('tab-ends')));
    await waitFrames();
    expect(await stopsOf('Tab', stops.length + 1)).toEqual([...stops, stops[0]]);
    expect(await stopsOf('Shift+Tab', stops.length)).toEqual(stops.toReversed());
  });
});

test('fetches focus-trap only once a key is pressed, and goes round before it has come', async () => {
  await visitOpen(between(`<div id="target">${button('one')}${button('two')}</div>`), { options });
  await page.click('#two');
  const fetched = () => performance.getEntries().filter(({ name }) => name.includes('tab-ends'));
  expect(await page.run(fetched)).toEqual([]);
  const stop = await page.run(() => {
    // As the browser does it, but within one task, in which nothing can load.
    $('#two').dispatchEvent(new KeyboardEvent('keydown', { key: 'Tab', bubbles: true }));
    probe.all('[data-fullpage-guard]').at(-1).focus();
    return probe.focus();
  });
  expect(stop).toBe('one');
});

test('makes the element a stop only if it scrolls at its open size', async () => {
  await visit(
    ['300', '3000']
      .map(
        (height) =>
          `<div style="height: 50px; overflow: auto"><p style="height: ${height}px">${button('one')}</div>`,
      )
      .join(''),
  );
  const indexes = await page.run(async () => {
    const indexes = [];
    for (const element of probe.all('div')) {
      const controller = lib.createFullpage(element, { duration: 50 });
      await controller.open();
      indexes.push(element.tabIndex);
      controller.destroy();
    }
    return indexes;
  });
  expect(indexes).toEqual([-1, 0]);
});

test('leaves Tab to an editor that keeps it, as the last stop', async () => {
  await visitOpen(
    `<div id="target">${button('one')}<div id="editor" role="textbox" tabindex="0"
      onkeydown="event.preventDefault(); this.textContent += event.key">Key: </div></div>`,
    { options },
  );
  await page.click('#editor');
  await page.press('Tab');
  expect(await page.run(() => [probe.focus(), $('#editor').textContent])).toEqual([
    'editor',
    'Key: Tab',
  ]);
});

test('leaves Tab to a popup’s trap that takes focus back as it leaves', async () => {
  await visitOpen(`<div id="target">${button('one')}</div>`, { options });
  await page.run(
    (buttons) => {
      document.body.insertAdjacentHTML(
        'beforeend',
        `<div id="popup" style="position: fixed; top: 90px">${buttons}</div>`,
      );
      const onfocus = ({ target }) => $('#popup').contains(target) || $('#second').focus();
      document.addEventListener('focus', onfocus, true);
    },
    button('first') + button('second') + button('last'),
  );
  await page.click('#last');
  await page.run(() => {
    $('#last').focus();
    $('#one').onfocus = () => (window.hasLeft = true);
  });
  expect(await stopsOf('Tab', 1)).toEqual(['second']);
  expect(await page.run(() => !!window.hasLeft)).toBe(false);
});

test('starts from a page that has focus, though Tab ran off the page before', async () => {
  await visit(button('one'));
  await page.click('#one');
  await page.press('Tab');
  await visit(button('two'));
  expect(await page.run(() => document.hasFocus())).toBe(true);
});

test('leaves Tab in a modal <dialog> inside to the browser', async () => {
  await visitOpen(`<div id="target">${button('one')}<dialog>${button('two')}</dialog></div>`, {
    options,
  });
  await page.run(() => {
    $('dialog').showModal();
    addEventListener('keydown', (event) => (window.heard = event), true);
  });
  await page.press('Tab');
  expect(await page.run(() => [heard.key, heard.defaultPrevented])).toEqual(['Tab', false]);
});

test('goes round inside a modal <dialog> that holds it', async () => {
  await visitTarget(
    `<dialog>${between(`<div id="target">${button('one')}${button('two')}</div>`)}</dialog>`,
    { options },
  );
  await page.run(() => ($('dialog').showModal(), fp.open()));
  await page.until(() => probe.isInert('#before'));
  expect(await stopsOf('Tab', 3)).toEqual(['one', 'two', 'one']);
  // Backwards, Firefox and WebKit stop at a dialog itself, as they do on the closed page.
  const backwards = (await stopsOf('Shift+Tab', 3)).filter((stop) => stop !== 'dialog');
  expect(backwards.slice(0, 2)).toEqual(['two', 'one']);
});

test('leaves the caret where it is beside an autofocus field, which otherwise gets it', async () => {
  await visitTarget(
    between('<div id="target"><input id="auto" autofocus><input id="caret"></div>'),
  );
  const seen = await page.run(async () => {
    await probe.frame();
    $('#caret').focus();
    let blurs = 0;
    $('#caret').onblur = () => blurs++;
    await fp.open();
    const kept = [probe.focus(), blurs];
    await fp.close();
    $('#before').focus();
    await fp.open();
    return [...kept, probe.focus()];
  });
  expect(seen).toEqual(['caret', 0, 'auto']);
});

test('does not open when a Svelte handler prevents the click, and toggles once otherwise', async () => {
  await visitComponent('Vetoed');
  const clicks = async (...selectors) => {
    for (const selector of selectors) await page.click(selector);
    await waitFrames();
    return page.run(() => probe.all('[data-fullpage]').map(({ id }) => id));
  };
  expect(await clicks('#vetoed-toggle', '#vetoed-child', '#vetoed-button')).toEqual([]);
  expect(await clicks('#stopped-toggle')).toEqual(['toggled']);
  expect(await clicks('#stopped-toggle', '#button')).toEqual(['panel']);
});

test('gives no element a role or a name that axe-core objects to', async () => {
  const tags = ['article', 'aside', 'section', 'div', 'figure', 'form', 'nav', 'pre', 'blockquote'];
  const axe = server.put('/axe.js', readFileSync(inRoot('node_modules/axe-core/axe.min.js')));
  await visit(`<main><h1>Title</h1>${tags.map((tag) => `<${tag}>Text</${tag}>`).join('')}</main>`, {
    head: `<script src="${axe}"></script>`,
  });
  const found = await page.run(async (tags) => {
    const found = [];
    for (const tag of tags) {
      const controller = lib.createFullpage($(tag), { duration: 0 });
      await controller.open();
      const { violations } = await axe.run(tag, { runOnly: ['cat.aria'] });
      found.push(...violations.map(({ id }) => `${tag}: ${id}`));
      controller.destroy();
    }
    return found;
  }, tags);
  expect(found).toEqual([]);
});
