import { describe, expect, test } from 'vitest';
import { openByClick, page, reaches, visitComponent, visitTarget } from '../support/browser.js';

const isOnTop = (selector) =>
  page.until((selector) => $(selector) && probe.isOnTop(selector), selector);
const isGone = (selector) =>
  page.until((selector) => !$(selector)?.checkVisibility({ visibilityProperty: true }), selector);
const phase = () => page.run(() => fp.phase);

/** Waits until a popup hangs just below the left end of its trigger. */
const hangsFrom = (popup, trigger) =>
  page.until(
    (popup, trigger) => {
      const [[x, y], [left, top, , height]] = [probe.box(popup), probe.box(trigger)];
      return Math.abs(x - left) < 3 && Math.abs(y - top - height) < 4;
    },
    popup,
    trigger,
  );

describe.each([
  ['full-page', false],
  ['in real fullscreen', true],
])('%s', (_, native) => {
  // Chromium's driver cannot press the Escape that the browser keeps for itself in real fullscreen,
  // and the others never pass it on. This is the key as a page with a keyboard lock gets it.
  const escape = () =>
    native
      ? page.run(
          () =>
            void document.activeElement.dispatchEvent(
              new KeyboardEvent('keydown', {
                key: 'Escape',
                code: 'Escape',
                keyCode: 27,
                bubbles: true,
                cancelable: true,
              }),
            ),
        )
      : page.press('Escape');

  async function openWidgets() {
    await visitComponent('Popups');
    await page.run(() => {
      scrollTo(0, 700);
      window.fp = lib.createFullpage($('#target'), { duration: 70 });
    });
    await openByClick({ native });
  }

  test('a bits-ui Select is on top, in place and usable, and Escape closes only it', async () => {
    await openWidgets();
    await page.click('#select');
    await isOnTop('.select');
    await hangsFrom('.select', '#select');
    await page.click('[data-value=pear]');
    await page.until(() => $('#select').textContent === 'pear');
    await isGone('.select');
    await page.press('Enter');
    await isOnTop('.select');
    await escape();
    await isGone('.select');
    expect(await phase()).toBe('open');
    await escape();
    await reaches('closed');
  });

  test('a bits-ui Popover takes typing, and Escape closes only it', async () => {
    await openWidgets();
    await page.click('#popover');
    await isOnTop('.popover');
    await hangsFrom('.popover', '#popover');
    await page.until(() => probe.focus() === 'popover-field');
    await page.type('hi');
    expect(await page.run(() => $('#popover-field').value)).toBe('hi');
    await escape();
    await isGone('.popover');
    expect(await phase()).toBe('open');
  });

  test('a bits-ui Dialog stands centred over its overlay, and Escape closes only it', async () => {
    await openWidgets();
    await page.click('#dialog');
    await isOnTop('.dialog');
    const { offCentre, overlay } = await page.run(() => {
      const [x, y, width, height] = probe.box('.dialog');
      return {
        offCentre: Math.hypot(x + width / 2 - innerWidth / 2, y + height / 2 - innerHeight / 2),
        overlay: probe.covers('.overlay'),
      };
    });
    expect(offCentre).toBeLessThan(2);
    expect(overlay).toBe(true);
    await page.click('#dialog-field');
    await page.press('a', 'Tab');
    expect(await page.run(() => [$('#dialog-field').value, probe.focus()])).toEqual([
      'a',
      'dialog-close',
    ]);
    await escape();
    await isGone('.dialog');
    expect(await phase()).toBe('open');
  });

  test('a svelte-sonner toast is visible, announced and usable', async () => {
    await openWidgets();
    expect(await page.run(() => probe.isInert('[aria-live]'))).toBe(false);
    await page.click('#toast');
    await isOnTop('[data-sonner-toast]');
    await page.click('[data-sonner-toast] button');
    expect(await page.run(() => $('#toast').textContent)).toBe('Undone');
  });

  test('a flatpickr calendar, hidden on the body from the start, is in place and usable', async () => {
    await openWidgets();
    await page.click('#date');
    await isOnTop('.flatpickr-calendar');
    await hangsFrom('.flatpickr-calendar', '#date');
    await page.click('[aria-label="March 18, 2026"]');
    expect(await page.run(() => [$('#date').value, fp.phase])).toEqual(['2026-03-18', 'open']);
  });

  test('a tippy.js tooltip is painted under its button', async () => {
    await openWidgets();
    await page.click('#tip');
    await page.until(() => $('.tippy-box') && getComputedStyle($('.tippy-box')).opacity === '1');
    const [[x, y, width], [left, top, across, down]] = await page.run(() => [
      probe.box('.tippy-box'),
      probe.box('#tip'),
    ]);
    expect(Math.abs(x + width / 2 - left - across / 2)).toBeLessThan(2);
    expect(Math.abs(y - top - down - 10)).toBeLessThan(2);
    expect((await page.pixels())(x + 3, y + 12)).toEqual([51, 51, 51]);
  });

  test('an empty portal’s popup takes clicks and typing, and is let go on closing', async () => {
    await visitTarget('<main><div id="target">Text</div></main><div id="portal"></div>');
    await openByClick({ native });
    const markup = '<div id="popup" style="position: fixed; top: 90px; left: 90px"><input></div>';
    await page.run((markup) => void ($('#portal').innerHTML = markup), markup);
    await isOnTop('#popup');
    await page.click('input');
    await page.type('ok');
    const after = await page.run(async () => {
      await fp.close();
      return [$('input').value, $('#portal').outerHTML];
    });
    expect(after).toEqual(['ok', `<div id="portal">${markup}</div>`]);
  });

  test('a <dialog> from elsewhere is usable', async () => {
    await visitTarget(
      `<div id="target"><button id="show" onclick="$('dialog').showModal()">Show</button></div><aside><p>Text</p><dialog><input></dialog></aside>`,
    );
    await openByClick({ native });
    await page.click('#show');
    await page.click('input');
    await page.type('ok');
    expect(await page.run(() => $('input').value)).toBe('ok');
  });
});

const addToBody = (markup) =>
  page.run(async (markup) => {
    document.body.insertAdjacentHTML('beforeend', markup);
    await probe.steady();
  }, markup);
const FLOAT = 'position: fixed; left: 100px; top: 100px; width: 200px; height: 100px';

test('keeps a cookie bar that was already there behind, also when it changes', async () => {
  await visitTarget(
    `<div id="target">Text</div><div id="cookies" role="dialog" aria-live="polite" style="${FLOAT}"><button>Accept</button></div>`,
  );
  await page.run(() => fp.open());
  await page.run(async () => {
    $('#cookies').className = 'nudged';
    await probe.steady();
  });
  expect(await page.run(() => [probe.isOnTop('#cookies'), probe.isInert('#cookies')])).toEqual([
    false,
    true,
  ]);
});

test('leaves a popup behind that opts out', async () => {
  await visitTarget('<div id="target">Text</div>');
  await page.run(() => fp.open());
  await addToBody(`<div id="advert" data-fullpage-ignore style="${FLOAT}">Buy</div>`);
  expect(await page.run(() => probe.isOnTop('#advert'))).toBe(false);
});

test('lifts something that was already showing if it opts in', async () => {
  await visitTarget(
    `<div id="target">Text</div><div id="help" data-fullpage-popup style="${FLOAT}">Help</div>`,
  );
  await page.run(() => fp.open());
  expect(await isOnTop('#help')).toBe(true);
});

test('stacks popups by z-index, whichever came first', async () => {
  await visitTarget('<div id="target">Text</div>');
  await page.run(() => fp.open());
  await addToBody(`<div id="content" style="${FLOAT}; z-index: 2">Content</div>`);
  await addToBody(
    '<div id="overlay" style="position: fixed; inset: 0; z-index: 1; background: #0005"></div>',
  );
  await isOnTop('#content');
  expect(
    await page.run(() => [probe.isOnTop('#content'), document.elementFromPoint(600, 600).id]),
  ).toEqual([true, 'overlay']);
});

test('keeps Tailwind’s layered rules winning, on the target and on its popups', async () => {
  await visitComponent('Tailwind');
  const read = (selector) =>
    page.run((selector) => {
      const { padding, borderWidth, color, backgroundColor, overflow, display } = getComputedStyle(
        $(selector),
      );
      return { padding, borderWidth, color, backgroundColor, overflow, display };
    }, selector);
  const closed = await read('#target');
  await page.run(() => (window.fp = lib.createFullpage($('#target'), { duration: 70 })).open());
  expect(await read('#target')).toEqual({ ...closed, padding: '24px' });
  await page.click('#show');
  await isOnTop('#menu');
  const lifted = [await read('#menu'), await page.run(() => probe.box('#menu'))];
  await page.run(() => fp.close());
  expect(lifted).toEqual([await read('#menu'), await page.run(() => probe.box('#menu'))]);
  expect(await page.run(() => getComputedStyle($('#component')).position)).toBe('sticky');
});

test('lifts a menu that was showing at opening, once it has gone and come again', async () => {
  await visitTarget(
    `<div id="target">Text</div><div id="menu" role="menu" style="${FLOAT}">Expand</div>`,
  );
  await page.run(async () => {
    await fp.open();
    $('#menu').hidden = true;
    await probe.frame();
    $('#menu').hidden = false;
  });
  expect(await isOnTop('#menu')).toBe(true);
});
