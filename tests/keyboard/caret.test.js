import { describe, expect, test } from 'vitest';
import { page, reaches, visit, visitTarget } from '../support/browser.js';

describe.each([
  ['a field', '<input id="editor">'],
  ['an editor', '<div id="editor" contenteditable style="min-height: 30px"></div>'],
])('typing goes on at the caret of %s', (_, editor) => {
  const text = () => page.run(() => ($('#editor').value ?? $('#editor').innerText).trim());

  test.each([
    ['a toggle', '<button id="button" data-fullpage-toggle>Expand</button>', '#button'],
    [
      'the app’s button and the exit button',
      '<button id="button" onclick="fp.open()">Expand</button>',
      '[data-fullpage-button=exit]',
    ],
  ])('after clicks on %s', async (_, button, exit) => {
    await visitTarget(`<div id="target"><p>${button}</p>${editor}</div>`);
    await page.click('#editor');
    await page.type('az');
    await page.press('ArrowLeft');
    await page.click('#button');
    await page.type(' b');
    await reaches('open');
    await page.click(exit);
    await page.type('c');
    await reaches('closed');
    await page.type('d');
    expect((await text()).replace(/\s/, ' ')).toBe('a bcdz');
  });
});

test('a toggle that is reached by Tab keeps focus', async () => {
  await visitTarget(
    '<div id="target"><input><button id="button" data-fullpage-toggle>Go</button></div>',
  );
  await page.click('input');
  await page.press('Tab', 'Enter');
  await reaches('open');
  expect(await page.run(() => probe.focus())).toBe('button');
});

test('focus returns to an open editor when what opened a second card has gone', async () => {
  await visit('<div id="first"><input id="editor"></div><div id="second">Card</div>');
  await page.run(async () => {
    await lib.createFullpage($('#first'), { duration: 0 }).open();
    $('#editor').focus();
    const palette = '<div id="palette" role="dialog" style="position: fixed; top: 0"><input></div>';
    document.body.insertAdjacentHTML('beforeend', palette);
    $('#palette input').focus();
    await probe.frame();
    $('#palette').remove();
    await (window.fp = lib.createFullpage($('#second'), { duration: 0 })).open();
  });
  await page.press('Escape');
  await reaches('closed');
  expect(await page.run(() => probe.focus())).toBe('editor');
});
