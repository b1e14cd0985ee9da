// Opening from where it cannot simply be done: from a modal dialog, and from deep inside others.
import { describe, expect, test } from 'vitest';
import { page, reaches, visit, visitTarget } from '../support/browser.js';

describe('opened from a modal dialog that does not hold it', () => {
  async function openFromDialog(onclick, activate = () => page.click('#open')) {
    await visitTarget(
      `<button id="show" onclick="$('dialog').showModal()">Show</button>
      <div id="target"><button id="inside" onclick="window.clicks = 1">Inside</button></div>
      <dialog><input><button id="open" onclick="${onclick}">Open</button></dialog>`,
    );
    await page.press('Tab', 'Enter');
    await page.run(async () => {
      await probe.frame();
      window.heard = [];
      $('dialog').addEventListener('close', () => heard.push('close'));
    });
    await activate();
    await reaches('open');
  }
  const dialogState = () =>
    page.run(async () => (await probe.frame(), [$('dialog').matches(':modal'), heard]));

  test.each(['fp.open()', 'setTimeout(fp.open)'])(
    'by %s, it takes clicks and Escape, and then the dialog is back',
    async (onclick) => {
      await openFromDialog(onclick);
      await page.click('#inside');
      expect(await page.run(() => window.clicks)).toBe(1);
      await page.press('Escape');
      await reaches('closed');
      expect(await dialogState()).toEqual([true, []]);
      expect(await page.run(() => probe.focus())).toBe('open');
      await page.run(() => $('dialog').close());
      await page.until(() => heard.length === 1 && probe.focus() === 'show');
    },
  );

  test.each([
    ['Enter', () => page.press('Tab', 'Enter')],
    [
      'a click that focuses no button, as in Safari',
      async () => {
        await page.run(() => void ($('#open').onmousedown = () => false));
        await page.click('#open');
      },
    ],
  ])('by %s and a later open(), it takes clicks', async (_, activate) => {
    await page.input([['move', 1, 1]]);
    await openFromDialog('setTimeout(fp.open, 50)', activate);
    await page.click('#inside');
    expect(await page.run(() => window.clicks)).toBe(1);
  });

  test('a dialog that the app closes meanwhile stays closed', async () => {
    await openFromDialog('fp.open()');
    await page.run(() => ($('dialog').close(), fp.close()));
    expect(await dialogState()).toEqual([false, ['close']]);
  });
});

test('sixteen elements open one inside another, and the next is refused', async () => {
  await page.resize(500, 400);
  await visit(`${'<div>Text'.repeat(17)}${'</div>'.repeat(17)}`);
  const result = await page.run(async () => {
    const reasons = [];
    const options = { duration: 0, onerror: ({ reason }) => reasons.push(reason) };
    const all = probe.all('div').map((element) => lib.createFullpage(element, options));
    for (const controller of all) await controller.open();
    return [all.filter(({ isOpen }) => isOpen).length, all.at(-1).phase, reasons];
  });
  expect(result).toEqual([16, 'closed', ['too-deep']]);
});

test('every number has a range, and the far ends of the duration’s work together', async () => {
  await visitTarget('<div id="target">Text</div>');
  const result = await page.run(async () => {
    const messages = [{ duration: { open: 1e308 } }, { slideshow: 2 ** 31 }].map((options) => {
      try {
        fp.update(options);
      } catch ({ message }) {
        return message.match(/from \d+ to \d+/)[0];
      }
    });
    fp.update({ duration: { open: 3_600_000, close: Number.MIN_VALUE } });
    fp.open();
    await probe.frame();
    await fp.close();
    return [...messages, fp.phase];
  });
  expect(result).toEqual(['from 0 to 3600000', 'from 1 to 2147483647', 'closed']);
});

test('stays closed and says why in a browser that cannot adopt a stylesheet', async () => {
  await visit('<p>Text</p><div id="target">Text</div>', {
    head: '<script>delete Document.prototype.adoptedStyleSheets</script>',
  });
  const result = await page.run(async () => {
    const heard = probe.record('#target');
    await lib.createFullpage($('#target')).open();
    return [heard, probe.isInert('p')];
  });
  expect(result).toEqual([['error old-browser'], false]);
});

test('opens once when taking focus calls open() again', async () => {
  await visitTarget('<div id="target" onfocus="fp.open()">Text</div>');
  await page.run(() => void (window.changed = probe.remember()));
  await page.run(() => fp.open());
  await page.press('Escape');
  await reaches('closed');
  expect(await page.run(() => changed())).toEqual([]);
});
