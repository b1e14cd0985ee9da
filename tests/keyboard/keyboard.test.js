import { describe, expect, test } from 'vitest';
import { page, publish, reaches, visit, visitTarget } from '../support/browser.js';

const between = (markup) =>
  `<button id="opener">Open</button>${markup}<a id="later" href="#x">Later</a>`;

async function stopsOf(key, count) {
  const stops = [];
  while (stops.length < count) {
    await page.press(key);
    stops.push(await page.run(() => probe.focus()));
  }
  return stops;
}

describe('Tab', () => {
  test.each([
    [
      'two buttons',
      () => '<button id="one">1</button><button id="two">2</button>',
      ['one', 'two', 'exit'],
    ],
    ['nothing tabbable', () => 'Text', ['exit']],
    [
      'a textarea last',
      () => '<button data-fullpage-toggle id="one">1</button><textarea></textarea>',
      ['one', 'textarea'],
    ],
    [
      'an iframe last',
      () =>
        `<button data-fullpage-toggle id="one">1</button><iframe src="${publish('<input>', { script: '' })}"></iframe>`,
      ['one', 'iframe'],
    ],
  ])(
    'never reaches the page from %s; Escape closes, and focus returns',
    async (_, content, expected) => {
      await visitTarget(between(`<div id="target">${content()}</div>`));
      await page.run(() => ($('#opener').focus(), fp.open()));
      expect(new Set(await stopsOf('Tab', 8))).toEqual(new Set(expected));
      expect(new Set(await stopsOf('Shift+Tab', 8))).toEqual(new Set(expected));
      await page.press('Escape');
      await reaches('closed');
      expect(await page.run(() => probe.focus())).toBe('opener');
    },
  );

  test('stays in a target with no stop and no exit button', async () => {
    await visitTarget(between('<div id="target">Text</div>'), { options: { exitButton: false } });
    await page.run(() => fp.open());
    expect(await stopsOf('Tab', 2)).toEqual(['target', 'target']);
  });

  test('leaves the page usable without trapFocus, also when that changes while open', async () => {
    await visitTarget(between('<div id="target">Text</div>'));
    await page.run(() => fp.open());
    expect(await page.run(() => probe.isInert('#later'))).toBe(true);
    await page.run(() => fp.update({ trapFocus: false }));
    expect(await stopsOf('Tab', 2)).toEqual(['exit', 'later']);
  });
});

test('closes by Escape from inside an iframe of the same origin', async () => {
  await visitTarget(`<iframe id="target" src="${publish('<input>', { script: '' })}"></iframe>`);
  await page.run(() => fp.open());
  await page.click([40, 20]);
  await page.press('Escape');
  await reaches('closed');
  expect(await page.run(() => fp.isOpen)).toBe(false);
});

test('ignores Escape without closeOnEscape', async () => {
  await visitTarget('<div id="target">Text</div>', { options: { closeOnEscape: false } });
  await page.run(() => fp.open());
  await page.press('Escape');
  expect(await page.run(() => fp.phase)).toBe('open');
});

test('leaves an Escape to an IME composition', async () => {
  await visitTarget('<div id="target"><input></div>');
  const phase = await page.run(async () => {
    await fp.open();
    $('input').dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true }),
    );
    return fp.phase;
  });
  expect(phase).toBe('open');
  await page.press('Escape');
  await reaches('closed');
});

describe('triggers', () => {
  test('a click toggles, and controls inside keep their own clicks', async () => {
    await visitTarget('<div id="target"><p>Text</p><button id="own">Own</button></div>', {
      options: { trigger: 'click' },
    });
    await page.click('#own');
    expect(await page.run(() => fp.phase)).toBe('closed');
    await page.click('p');
    await reaches('open');
    await page.click([500, 500]);
    await reaches('closed');
  });

  test('a double click toggles, and a single one does not', async () => {
    await visitTarget('<div id="target" style="height: 200px"></div>', {
      options: { trigger: 'dblclick' },
    });
    await page.click([50, 50]);
    expect(await page.run(() => fp.phase)).toBe('closed');
    await page.click([300, 150], { count: 2 });
    await reaches('open');
  });

  test('a triggered image shows that it expands, and works by Tab and Enter', async () => {
    await visitTarget('<img id="target" src="/picture/120x80.png" alt="Tiles">', {
      options: { trigger: 'click' },
    });
    const read = () =>
      page.run(() => [getComputedStyle($('img')).cursor, $('img').getAttribute('aria-expanded')]);
    expect(await read()).toEqual(['zoom-in', 'false']);
    await page.press('Tab', 'Enter');
    await reaches('open');
    expect(await read()).toEqual(['zoom-out', 'true']);
  });

  test('a toggle exposes the state, and stands in for the exit button', async () => {
    await visitTarget(
      '<div id="target"><button id="toggle" data-fullpage-toggle><b>Expand</b></button></div>',
    );
    const read = () =>
      page.run(() => [$('#toggle').getAttribute('aria-expanded'), !!$('[data-fullpage-button]')]);
    expect(await read()).toEqual(['false', false]);
    await page.click('b');
    await reaches('open');
    expect(await read()).toEqual(['true', false]);
  });
});

test.each([
  '<img id="target" src="/picture/120x80.png" alt="">',
  '<video id="target"></video>',
  '<canvas id="target"></canvas>',
  '<iframe id="target"></iframe>',
])('offers an exit button over %s', async (markup) => {
  await visitTarget(markup, { options: { labels: { exit: '<b>Fermer</b>' } } });
  await page.run(() => fp.open());
  const button = await page.run(() => [
    probe.box('[data-fullpage-button]'),
    $('[data-fullpage-button]').getAttribute('aria-label'),
  ]);
  expect(button).toEqual([[944, 12, 44, 44], '<b>Fermer</b>']);
  await page.click('[data-fullpage-button]');
  await reaches('closed');
});

test.each([
  ['its label', '<div id="target"><h2>Heading</h2></div>', { label: 'Sales' }, 'Sales'],
  ['its heading', '<div id="target"><h2>Heading</h2></div>', {}, 'Heading'],
  ['its own name', '<div id="target" aria-label="Own"><h2>Heading</h2></div>', {}, 'Own'],
  ['a default', '<div id="target">Text</div>', {}, 'Expanded view'],
])('is a dialog named by %s while open', async (_, markup, options, name) => {
  await visit(markup);
  const named = await page.run(async (options) => {
    await lib.createFullpage($('#target'), options).open();
    return ['role', 'aria-label'].map((name) => $('#target').getAttribute(name));
  }, options);
  expect(named).toEqual(['dialog', name]);
});

test('keeps focus when the app swaps the button that opened it', async () => {
  await visitTarget('<div id="target"><button id="first" data-fullpage-toggle>Open</button></div>');
  await page.run(() => {
    const swap = (id) =>
      ($('#target').innerHTML = `<button id="${id}" data-fullpage-toggle>${id}</button>`);
    fp.update({ onchange: ({ phase }) => phase.endsWith('ing') && swap(phase) });
  });
  await page.press('Tab', 'Enter');
  await reaches('open');
  expect(await page.run(async () => [probe.focus(), await fp.close().then(probe.focus)])).toEqual([
    'target',
    'closing',
  ]);
});
