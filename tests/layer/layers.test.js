import { describe, expect, test } from 'vitest';
import {
  openByClick,
  page,
  publish,
  reaches,
  visit,
  visitComponent,
  visitTarget,
} from '../support/browser.js';

const NESTED = `<div id="outer"><button id="outer-toggle" data-fullpage-toggle>Outer</button>
  <div id="target"><button id="inner-toggle" data-fullpage-toggle>Inner</button></div></div>`;

async function visitNested() {
  await visitTarget(NESTED);
  await page.run(() => void (window.outer = lib.createFullpage($('#outer'), { duration: 70 })));
}
const phases = () => page.run(() => [outer.phase, fp.phase]);

test('opens only the chosen one of nested targets, and one Escape closes one level', async () => {
  await visitNested();
  await page.click('#outer-toggle');
  await page.until(() => outer.phase === 'open');
  expect(await phases()).toEqual(['open', 'closed']);
  await page.click('#inner-toggle');
  await reaches('open');
  expect(await page.run(() => [probe.isOnTop('#target'), probe.isInert('#outer-toggle')])).toEqual([
    true,
    true,
  ]);
  await page.run(() => document.activeElement.blur());
  await page.press('Escape');
  await reaches('closed');
  expect(await phases()).toEqual(['open', 'closed']);
  await page.press('Escape');
  await page.until(() => outer.phase === 'closed');
});

test('opens an inner target in its outer one’s real fullscreen, and leaves that on', async () => {
  await visitNested();
  await page.run(() => ([window.fp, window.inner] = [outer, fp]));
  await openByClick({ native: true });
  await page.click('#inner-toggle');
  await page.until(
    () => inner.phase === 'open' && probe.isOnTop('#target') && probe.covers('#target'),
  );
  await page.run(() => inner.close());
  expect(await page.run(() => [outer.isNative, probe.isOnTop('#outer')])).toEqual([true, true]);
});

test('closes an inner target with its outer one', async () => {
  await visitNested();
  const changed = await page.run(async () => {
    const changed = probe.remember();
    await outer.open();
    await fp.open();
    await outer.close();
    return changed();
  });
  expect([changed, await phases()]).toEqual([[], ['closed', 'closed']]);
});

describe.each([
  [
    'a modal <dialog>',
    async () => {
      await visitTarget(
        '<dialog id="kit-dialog"><button>Close</button><div id="target"><input id="field"></div></dialog>',
      );
      await page.run(() => $('dialog').showModal());
    },
  ],
  [
    'a bits-ui Dialog',
    async () => {
      await visitComponent('InDialog');
      await page.until(
        () =>
          $('#target') && (window.fp = lib.createFullpage($('#target'), { duration: 70 })) && true,
      );
    },
  ],
])('inside %s', (_, prepare) => {
  const dialogShows = () => page.run(() => !!$('#kit-dialog')?.checkVisibility());

  test('a target is above it, and Escape closes the target alone', async () => {
    await prepare();
    await page.run(() => fp.open());
    expect(await page.run(() => [probe.covers('#target'), probe.isOnTop('#target')])).toEqual([
      true,
      true,
    ]);
    await page.click('#field');
    await page.press('a', 'Escape');
    await reaches('closed');
    expect([await dialogShows(), await page.run(() => $('#field').value)]).toEqual([true, 'a']);
    await page.press('Escape');
    await page.until(() => !$('#kit-dialog')?.checkVisibility());
  });

  test.each([false, true])(
    'the exit button closes the target alone, with native: %s',
    async (native) => {
      await prepare();
      await page.run((native) => {
        fp.update({ native });
        $('#field').onclick = fp.open;
      }, native);
      await page.click('#field');
      await page.until((native) => fp.phase === 'open' && fp.isNative === native, native);
      await page.run(() => probe.steady());
      expect(await page.run(() => probe.isOnTop('#target'))).toBe(true);
      await page.click('[data-fullpage-button]');
      await reaches('closed');
      expect([await dialogShows(), await page.run(() => probe.isOnTop('#kit-dialog'))]).toEqual([
        true,
        true,
      ]);
    },
  );
});

test.each([
  ['a <dialog>', '<dialog id="extra"><input></dialog>', () => $('#extra').showModal()],
  ['a popover', '<div id="extra" popover><input></div>', () => $('#extra').showPopover()],
])('lets Escape close %s from elsewhere alone', async (_, markup, show) => {
  await visitTarget(`<div id="target">Text</div><aside>Aside ${markup}</aside>`);
  await page.run(() => fp.open());
  await page.run(show);
  await page.until(() => probe.isOnTop('#extra'));
  await page.press('Escape');
  await page.until(() => !$('#extra').checkVisibility());
  expect(await page.run(() => fp.phase)).toBe('open');
  await page.press('Escape');
  await reaches('closed');
});

test('leaves an Escape to CodeMirror’s completion list', async () => {
  await visitComponent('Editor');
  // In WebKit, CodeMirror may warn that its measure loop restarts while a quick animation scales it.
  await page.run(() => (window.fp = lib.createFullpage($('#target'), { duration: 0 })).open());
  await page.click('.cm-content');
  await page.type('fun');
  await page.until(
    () => $('.cm-tooltip-autocomplete') && probe.isOnTop('.cm-tooltip-autocomplete'),
  );
  await page.press('Escape');
  await page.until(() => !$('.cm-tooltip-autocomplete'));
  expect(await page.run(() => fp.phase)).toBe('open');
  await page.press('Escape');
  await reaches('closed');
});

test.each([
  ['one library', '/library.js'],
  ['two copies of the library', '/copy/copy.js'],
])(
  'stacks a second, unrelated target of %s, and lets them close in any order',
  async (_, source) => {
    await visit(
      '<button>Outside</button><div id="first">1</div><div id="second">2</div><div style="height: 2000px"></div>',
    );
    await page.run(async (source) => {
      // Spelt so that the test runner leaves the import alone.
      const other = await new Function('source', 'return import(source)')(source);
      $('button').focus();
      window.changed = probe.remember();
      window.first = lib.createFullpage($('#first'), { duration: 70 });
      window.fp = (other.createFullpage ?? lib.createFullpage)($('#second'));
      await first.open();
      await fp.open();
    }, source);
    expect(await page.run(() => [probe.isOnTop('#second'), probe.isInert('#first')])).toEqual([
      true,
      true,
    ]);
    await page.press('Escape');
    await reaches('closed');
    expect(await page.run(() => [first.phase, probe.isOnTop('#first')])).toEqual(['open', true]);
    const result = await page.run(async () => {
      await fp.open();
      await first.close();
      const stillHeld = [
        probe.isInert('button'),
        !!$('[data-fullpage-lock]'),
        probe.isOnTop('#second'),
      ];
      await fp.close();
      return [stillHeld, changed()];
    });
    expect(result).toEqual([[true, true, true], []]);
  },
);

test('lets Escape close a target inside an open iframe first', async () => {
  await visitTarget(
    `<iframe id="target" src="${publish('<div id="card"><input></div>')}"></iframe>`,
  );
  await page.run(() => fp.open());
  await page.run(() => (window.inner = frames[0].lib.createFullpage(frames[0].$('#card'))).open());
  await page.click([30, 10]);
  await page.press('Escape');
  await page.until(() => inner.phase === 'closed');
  expect(await page.run(() => fp.phase)).toBe('open');
});
