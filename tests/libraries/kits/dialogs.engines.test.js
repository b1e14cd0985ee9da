// A card in a form: three plain pages and seven kinds of dialog, with seven situations each.
import { beforeAll, describe, expect, test } from 'vitest';
import { page, publish } from '../../support/browser.js';
import { isClickable, isGone, waitFrames } from '../../support/popups.js';
import { serveBuild } from './support.js';

const PLAIN = ['static', 'svelte', 'react'];
const DIALOGS = ['radix', 'mui', 'bits', 'ark', 'bootstrap', 'dialog', 'mantine'];
const POPUPS = ['list', 'portalled', 'inline'];
const CANCELLING = ['native', 'delegated'];

/** React runs these dialogs' handlers and the field's from one listener, so it cannot have the key. */
const closesEarly = (host, control) =>
  control === 'delegated' && /radix|mui|ark|mantine/.test(host);

const CSS = `.backdrop { position: fixed; inset: 0; background: #0005 }
  .centred { position: fixed; top: 20%; left: 10%; background: #fff }
  .popup { z-index: 9999; padding: 20px; background: #eee; pointer-events: auto }`;

beforeAll(() => serveBuild('dialogs'));

const readState = async () => {
  await waitFrames();
  return page.run(() => ({
    isOpen: !!$('[data-fullpage]'),
    form: $('#form')?.checkVisibility() ? $('#form').value : 'lost',
  }));
};

describe.each([...PLAIN, ...DIALOGS])('in %s', (host) => {
  test.each(['toggle', 'field', ...CANCELLING, ...POPUPS])(
    'one Escape closes one thing, with focus from #%s',
    async (control) => {
      const head = '<script type="module" src="/dialogs/hosts.js"></script>';
      await page.goto(`${publish('<div id="app"></div>', { head, css: CSS, script: '' })}#${host}`);
      await page.click('#form');
      await page.type('a');
      await page.click('#toggle');
      await page.until(() => $('[data-fullpage=open]'));
      if (control !== 'toggle') await page.click(`#${control}`);
      if (POPUPS.includes(control)) await isClickable('.popup');
      await waitFrames();

      if (![...POPUPS, ...CANCELLING].includes(control) || closesEarly(host, control)) {
        await page.press('Escape');
      } else {
        await page.press('Escape');
        await isGone('.popup');
        expect(await readState()).toEqual({ isOpen: true, form: 'a' });
        // On a plain page the key has to travel, since a popup may listen anywhere.
        if (POPUPS.includes(control)) await page.run(() => void (window.shortcuts = 0));
        await page.press('Escape');
      }
      await page.until(() => !$('[data-fullpage]'));
      expect(await readState()).toEqual({ isOpen: false, form: 'a' });
      expect(await page.run(() => window.shortcuts ?? 0)).toBe(0);

      // The page or the dialog has its key again.
      await page.click('#form');
      await page.press('Escape');
      await page.until(() => window.shortcuts || !$('#form')?.checkVisibility());
    },
  );
});
