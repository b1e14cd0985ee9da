// A press in the open element is its own: ancestors do not get it, and handlers inside do.
import { expect, test } from 'vitest';
import { chromiumTest, page, reaches, visitComponent } from '../support/browser.js';
import { visitOpen, waitFrames } from '../support/popups.js';

const TILE = '<div id="tile"><div id="target"><p id="text">Text</p><input></div></div>';
const PRESSES = ['pointerdown', 'mousedown', 'touchstart'];

async function openTile(markup = TILE) {
  await visitOpen(markup);
  await page.run((types) => {
    window.heard = { tile: [], text: [], document: [] };
    for (const [name, list] of Object.entries(heard)) {
      for (const type of types)
        ($(`#${name}`) ?? document).addEventListener(type, (event) =>
          list.push(`${type} ${event.target.id} ${event.composedPath().includes($('#tile'))}`),
        );
    }
  }, PRESSES);
}

test('skips the ancestors, and reaches the document with its target and path', async () => {
  await openTile();
  await page.click('#text');
  const press = ['pointerdown text true', 'mousedown text true'];
  expect(await page.run(() => heard)).toEqual({ tile: [], text: press, document: press });
  await page.run(() => fp.close());
  await page.click('#text');
  expect(await page.run(() => heard.tile)).toEqual(press);
});

chromiumTest('so does a touch', async () => {
  await openTile();
  await page.tab.touchscreen.tap(...(await page.locate('#text')));
  await page.until(() => heard.document.includes('touchstart text true'));
  expect(await page.run(() => heard.tile)).toEqual([]);
});

test('can be cancelled by a handler that is delegated to the document', async () => {
  await openTile();
  await page.run(() => document.addEventListener('mousedown', (event) => event.preventDefault()));
  await page.click('input');
  expect(await page.run(() => probe.focus())).toBe('target');
});

test('does not drag a draggable ancestor', async () => {
  await visitOpen(TILE.replace('id="tile"', 'id="tile" draggable="true"'));
  const isAllowed = (selector) =>
    $(selector).dispatchEvent(new Event('dragstart', { bubbles: true, cancelable: true }));
  expect([await page.run(isAllowed, '#tile'), await page.run(isAllowed, '#text')]).toEqual([
    false,
    true,
  ]);
});

test('a click on the exit button does not activate the row around it', async () => {
  await visitOpen(TILE.replace('id="tile"', 'id="tile" onclick="window.isActivated = true"'));
  await page.click('[data-fullpage-button=exit]');
  await reaches('closed');
  expect(await page.run(() => !!window.isActivated)).toBe(false);
});

test('a dialog around it can still keep a press from the document', async () => {
  await openTile(`<div role="dialog" onmousedown="event.stopPropagation()">${TILE}</div>`);
  await page.click('#text');
  expect(await page.run(() => [heard.tile, heard.document])).toEqual([
    [],
    ['pointerdown text true'],
  ]);
});

test('Svelte’s handlers run once on the real event, and can stop a press or cancel Escape', async () => {
  await visitComponent('Presses');
  await page.click('#toggle');
  await page.until(() => $('[data-fullpage=open]'));
  await page.run(() => {
    Object.assign(window, { heard: [], vetoes: true });
    $('[role=dialog]').addEventListener('mousedown', ({ target }) => heard.push(target.id));
  });
  await page.click('#plain');
  await page.click('#stops');
  await page.press('Escape');
  await waitFrames();
  expect(await page.run(() => [heard, $('#target').dataset.fullpage])).toEqual([
    ['plain true', 'plain'],
    'open',
  ]);
});
