// What the app sets stays set, what the library borrows comes back, and the page's rules stay its own.
import { describe, expect, test } from 'vitest';
import { page, reaches, visitComponent, visitTarget } from '../support/browser.js';
import { isClickable, visitOpen } from '../support/popups.js';

const TARGET = '<div id="target"><button id="inside">Inside</button></div>';

describe('the app’s own inert', () => {
  test('stays when Svelte sets it as the element closes, and through the next opening', async () => {
    await visitComponent('Editing');
    const seen = await page.run(async () => {
      const seen = [];
      await app.panel.open();
      const closing = app.panel.close();
      app.edit(true);
      await closing;
      seen.push(probe.isInert('nav'));
      await app.panel.open();
      await app.panel.close();
      // Svelte writes it again whenever anything else in the same template changes.
      await app.edit(true);
      await probe.frame();
      seen.push(probe.isInert('nav'));
      await app.edit(false);
      return [...seen, probe.isInert('nav')];
    });
    expect(seen).toEqual([true, true, false]);
  });

  test('is told from a kit’s, also once the first of two layers has closed', async () => {
    await visitOpen(`<nav>Links</nav>${TARGET}<p id="other">Text</p>`);
    const left = await page.run(async () => {
      const other = lib.createFullpage($('#other'), { duration: 0 });
      await other.open();
      await fp.close();
      const found = $('nav').inert;
      $('nav').inert = true;
      await other.close();
      $('nav').inert = found;
      return [found, $('nav').hasAttribute('inert'), Object.hasOwn($('nav'), 'inert')];
    });
    expect(left).toEqual([false, false, false]);
  });

  test.each([
    () => $('nav').toggleAttribute('inert', true),
    () => $('nav').toggleAttribute('INERT'),
    () => $('nav').inert || ($('nav').inert = true),
  ])('stays when it is set by %s', async (set) => {
    await visitOpen(`<nav>Links</nav>${TARGET}`);
    await page.run(set);
    await page.run(() => fp.close());
    expect(await page.run(() => [$('nav').outerHTML, Object.keys($('nav'))])).toEqual([
      '<nav inert="">Links</nav>',
      [],
    ]);
  });

  test('stays as an attribute, also when it goes off and on under two layers', async () => {
    await visitOpen('<nav>Links</nav><div id="target"><p id="inner">Text</p></div>');
    const seen = await page.run(async () => {
      await lib.createFullpage($('#inner'), { duration: 0 }).open();
      $('nav').removeAttribute('inert');
      $('nav').setAttribute('inert', '');
      await fp.close();
      return [$('nav').outerHTML, Object.hasOwn($('nav'), 'inert')];
    });
    expect(seen).toEqual(['<nav inert="">Links</nav>', false]);
  });
});

test('focus() is the browser’s own again, in whichever order targets close', async () => {
  await visitTarget(`<div id="outer">${TARGET}</div><p id="other">Text</p>`);
  const isOriginal = await page.run(async () => {
    const { focus } = HTMLElement.prototype;
    const [outer, other] = ['#outer', '#other'].map((it) =>
      lib.createFullpage($(it), { duration: 70 }),
    );
    for (const controller of [outer, fp]) await controller.open();
    await outer.close();
    const afterNested = HTMLElement.prototype.focus === focus;
    for (const controller of [other, fp]) await controller.open();
    await Promise.all([other.close(), fp.close()]);
    return [afterNested, HTMLElement.prototype.focus === focus];
  });
  expect(isOriginal).toEqual([true, true]);
});

describe('the placeholder', () => {
  test('lets the app’s View Transitions run', async ({ skip }) => {
    await visitOpen('<div id="target" class="card">Text</div>', {
      css: '.card { view-transition-name: card } ::view-transition-group(*) { animation-duration: 0s }',
    });
    skip(await page.run(() => !document.startViewTransition));
    const outcome = await page.run(() =>
      document.startViewTransition(() => {}).ready.then(() => 'ran', String),
    );
    expect(outcome).toBe('ran');
  });

  test('is not counted, and shows nothing that a class draws', async () => {
    await visitTarget('<p id="target" class="step">One</p><p class="step"><b>Two</b></p>', {
      css: `body { counter-reset: step } .step::before { counter-increment: step;
        content: counter(step, upper-roman); visibility: visible }`,
    });
    const seen = await page.run(async () => {
      const moved = probe.pin([$('b')]);
      await fp.open();
      return [moved(), getComputedStyle($('[data-fullpage-placeholder]'), '::before').visibility];
    });
    expect(seen).toEqual([[], 'hidden']);
  });
});

test('no rule for popovers reaches the element, its exit button or a lifted popup', async () => {
  await visitOpen(TARGET, {
    css: `[popover]:popover-open { pointer-events: none; white-space: nowrap; cursor: help;
      text-transform: uppercase; user-select: none; position-area: top }`,
  });
  const read = () => {
    const { whiteSpace, cursor, textTransform } = getComputedStyle($('#target'));
    return [whiteSpace, cursor, textTransform, probe.covers('#target')];
  };
  expect(await page.run(read)).toEqual(['normal', 'auto', 'none', true]);
  await isClickable('#inside');
  await page.run(() =>
    document.body.insertAdjacentHTML('beforeend', '<p id="tip" style="position: fixed">Tip</p>'),
  );
  await isClickable('#tip');
  await page.click('[data-fullpage-button]');
  await reaches('closed');
});

describe('after opening from a menu item that has gone, focus returns', () => {
  const menu = (attributes) => `<div id="menu" ${attributes}><button id="item">Item</button></div>`;

  test.each([
    [
      'to the button that controls it',
      '<button id="more" aria-expanded="true" aria-controls="menu">',
      '',
      'more',
    ],
    [
      'to the button that names it',
      '<button id="more" aria-haspopup="menu">',
      'aria-labelledby="more"',
      'more',
    ],
    ['to the button of its popover', '<button id="more" popovertarget="menu">', 'popover', 'more'],
    ['to the card, if no button is the menu’s', '<button aria-expanded="true">', '', 'target'],
  ])('%s', async (_, button, attributes, expected) => {
    await visitTarget(`<p>${button}More</button></p>${TARGET}${menu(attributes)}`);
    const seen = await page.run(async () => {
      if ($('#menu').popover) $('#menu').showPopover();
      $('#item').focus();
      const opening = fp.open();
      if ($('#menu').popover) $('#menu').hidePopover();
      else $('#menu').remove();
      $('button').removeAttribute('aria-controls');
      await opening;
      await fp.close();
      const focused = probe.focus();
      $('#inside').focus();
      return [focused, $('#target').hasAttribute('tabindex')];
    });
    expect(seen).toEqual([expected, false]);
  });

  test('to the trigger of a Bits UI menu', async () => {
    await visitComponent('CardMenu');
    await page.click('#more');
    await page.click('#item');
    await page.until(() => $('[data-fullpage=open]') && !$('#item'));
    expect(await page.run(() => probe.focus())).toBe('target');
    await page.press('Escape');
    await page.until(() => !$('[data-fullpage]'));
    expect(await page.run(() => probe.focus())).toBe('more');
  });
});
