import { describe, expect, test } from 'vitest';
import { openByClick, page, reaches, visit, visitTarget } from '../support/browser.js';

const PAGE = `<header style="position: fixed; inset: 0 0 auto; height: 80px; z-index: 2147483647; background: red"></header>
  <div style="height: 600px"></div><div id="target" style="background: lime"><button id="go">Go</button></div><div style="height: 2000px"></div>`;

test('is on top in real fullscreen, and stays open after the browser’s own exit', async () => {
  await visitTarget(PAGE);
  await page.run(() => {
    scrollTo(0, 400);
    window.changed = probe.remember();
  });
  await openByClick({ native: true });
  const state = await page.run(() => [
    !!document.fullscreenElement,
    probe.covers('#target'),
    probe.isOnTop('#target'),
    $('#target').hasAttribute('data-fullpage-native'),
  ]);
  expect(state).toEqual([true, true, true, true]);
  expect((await page.pixels())(300, 40)).toEqual([0, 255, 0]);
  await page.run(() => document.exitFullscreen());
  await page.until(() => !fp.isNative && probe.covers('#target'));
  await page.run(() => probe.steady());
  expect(await page.run(() => fp.phase)).toBe('open');
  await page.run(() => fp.close());
  await page.run(() => probe.steady());
  expect(await page.run(() => changed())).toEqual([]);
});

test('leaves real fullscreen when it is closed', async () => {
  await visitTarget(PAGE);
  await openByClick({ native: true });
  const state = await page.run(async () => {
    await fp.close();
    return [fp.isNative, document.fullscreenElement];
  });
  expect(state).toEqual([false, null]);
});

test.each([
  ['the browser’s exit', () => document.exitFullscreen()],
  ['exitNative()', () => fp.exitNative()],
])('drops back to full-page on %s after a later enterNative()', async (_, exit) => {
  await visitTarget(PAGE);
  await page.run(async () => {
    $('#go').onclick = async () => (window.entered = await fp.enterNative());
    await fp.open();
    window.heard = probe.record('#target');
  });
  await page.click('#go');
  await page.until(() => window.entered);
  await page.run(exit);
  await page.until(() => !fp.isNative && !document.fullscreenElement && probe.covers('#target'));
  expect(await page.run(() => heard)).toEqual(['open native', 'open']);
});

test.each([
  [
    'unsupported',
    () =>
      ['requestFullscreen', 'webkitRequestFullscreen'].forEach(
        (name) => delete Element.prototype[name],
      ),
  ],
  [
    'refused',
    () => void (Element.prototype.requestFullscreen = () => Promise.reject(new TypeError('No'))),
  ],
])('stays full-page with one error where fullscreen is %s', async (reason, prepare) => {
  await visitTarget(PAGE, { options: { native: true } });
  await page.run(prepare);
  await page.run(() => {
    window.heard = probe.record('#target');
    $('header').onclick = fp.open;
  });
  await page.click('header');
  await reaches('open');
  expect(await page.run(() => [heard, probe.covers('#target')])).toEqual([
    ['opening', `error ${reason}`, 'open'],
    true,
  ]);
});

test('stays full-page with one error without a gesture', async () => {
  // A driver's own scripts count as a gesture, so the page opens it as it loads.
  await visit(
    `${PAGE}<script type="module">
      window.heard = probe.record('#target');
      window.fp = lib.createFullpage($('#target'), { native: true });
      fp.open();
    </script>`,
  );
  await page.until(() => heard.length === 3);
  expect(await page.run(() => [heard.toSorted(), fp.isNative])).toEqual([
    ['error no-gesture', 'open', 'opening'],
    false,
  ]);
});

test('changes only the second of three targets', async () => {
  await visitTarget('<div id="first">1</div><div id="target">2</div><div id="third">3</div>');
  await page.run(() => {
    window.others = ['#first', '#third'].map((name) => [
      lib.createFullpage($(name), { native: true }),
      probe.record(name),
    ]);
  });
  await openByClick({ native: true });
  expect(
    await page.run(() => others.map(([{ phase, isNative }, heard]) => [phase, isNative, heard])),
  ).toEqual([
    ['closed', false, []],
    ['closed', false, []],
  ]);
});

test('passes navigationUI on to the browser', async () => {
  await visitTarget(PAGE, { options: { native: { navigationUI: 'hide' } } });
  const given = await page.run(
    () =>
      new Promise((resolve) => {
        Element.prototype.requestFullscreen = async (options) => resolve(options);
        fp.open();
      }),
  );
  expect(given).toEqual({ navigationUI: 'hide', keyboardLock: 'browser' });
});

test('uses a video’s own fullscreen where that is all there is, as on an iPhone', async () => {
  await visitTarget('<video id="target"></video>', { options: { native: true } });
  const heard = await page.run(async () => {
    for (const name of ['requestFullscreen', 'webkitRequestFullscreen'])
      delete Element.prototype[name];
    const heard = probe.record('#target');
    $('video').webkitEnterFullscreen = () => heard.push('asked');
    await fp.open();
    $('video').dispatchEvent(new Event('webkitendfullscreen'));
    await fp.close();
    return heard;
  });
  expect(heard).toEqual([
    'opening',
    'asked',
    'opening native',
    'open native',
    'open',
    'closing',
    'closed',
  ]);
});

describe('with an orientation and the keyboard', () => {
  const native = { orientation: 'landscape', keyboard: true };

  /** These machines can neither turn their screen nor send Escape past the browser. */
  function standIn(mode) {
    window.calls = [];
    const lockable = (name) => ({
      async lock(value) {
        calls.push(`lock ${name} ${value}`);
        if (mode === 'refused') throw new DOMException('No', 'NotSupportedError');
      },
      unlock: () => void calls.push(`unlock ${name}`),
    });
    const define = (owner, name) =>
      Object.defineProperty(owner, name, {
        value: mode === 'missing' ? undefined : lockable(name),
      });
    define(screen, 'orientation');
    define(navigator, 'keyboard');
  }

  const LOCKED = ['lock orientation landscape', 'lock keyboard Escape'];
  const RELEASED = [...LOCKED, 'unlock keyboard', 'unlock orientation'];

  async function enter(mode) {
    await visitTarget('<div id="target">Text</div>', { options: { native, duration: 0 } });
    await page.run(standIn, mode);
    await page.run(() => {
      window.heard = probe.record('#target');
      $('#target').onclick = fp.open;
    });
    await page.click('#target');
    await page.until(() => fp.isNative);
    await page.run(() => probe.steady());
  }

  test.each([
    ['close()', () => void fp.close()],
    ['the browser’s exit', () => document.exitFullscreen()],
    ['destroy()', () => fp.destroy()],
  ])('locks both, and releases them on %s', async (_, leave) => {
    await enter('granted');
    await page.until(() => calls.length);
    expect(await page.run(() => calls)).toEqual(LOCKED);
    await page.run(leave);
    await page.until(() => !fp.isNative && !document.fullscreenElement);
    expect(await page.run(() => calls)).toEqual(RELEASED);
  });

  test.each(['missing', 'refused'])('is in fullscreen where the locks are %s', async (mode) => {
    await enter(mode);
    await page.run(() => fp.close());
    expect(await page.run(() => heard.filter((what) => what.includes('error')))).toEqual([]);
    expect(await page.run(() => heard)).toContain('open native');
  });

  test('plain fullscreen takes and releases them too', async () => {
    await visit('<p>Text</p>');
    await page.run(standIn, 'granted');
    await page.run(
      (native) => void ($('p').onclick = () => lib.fullscreen.request($('p'), native)),
      native,
    );
    await page.click('p');
    await page.until(() => calls.length);
    await page.run(() => lib.fullscreen.exit().then(probe.frame));
    expect(await page.run(() => calls)).toEqual(RELEASED);
  });

  test('asks for Escape with the request, as Firefox and Safari want it', async () => {
    await visitTarget(PAGE, { options: { native } });
    const given = await page.run(
      () =>
        new Promise((resolve) => {
          Element.prototype.requestFullscreen = async (options) => resolve(options);
          fp.open();
        }),
    );
    expect(given.keyboardLock).toBe('browser');
    await expect(page.run(() => fp.update({ native: { orientation: 'wide' } }))).rejects.toThrow(
      /TypeError.*"native"/,
    );
  });
});

describe('locks Escape by default', () => {
  /** Records the locks and the request, and passes both on. */
  function spy() {
    window.calls = [];
    const { requestFullscreen } = Element.prototype;
    Element.prototype.requestFullscreen = function (options) {
      calls.push(`request ${options?.keyboardLock ?? 'plain'}`);
      return requestFullscreen.call(this, options);
    };
    const value = { lock: async () => calls.push('lock'), unlock: () => calls.push('unlock') };
    Object.defineProperty(navigator, 'keyboard', { value });
  }

  async function callsFor(options, prepare = () => {}) {
    await visitTarget(PAGE, { options: { native: true, duration: 0, ...options } });
    await page.run(spy);
    await page.run(prepare);
    await page.run(() => void ($('header').onclick ??= fp.open));
    await page.click('header');
    await page.until(() => fp.isNative);
    return page.run(() => calls.slice(-3));
  }

  test('where the browser refuses that, it requests fullscreen again without the lock', async () => {
    const calls = await callsFor({}, () => {
      const { requestFullscreen } = Element.prototype;
      Element.prototype.requestFullscreen = function (options) {
        if (!options.keyboardLock) return requestFullscreen.call(this, options);
        calls.push('refused');
        return Promise.reject(new DOMException('No', 'NotSupportedError'));
      };
    });
    expect(calls).toEqual(['refused', 'request plain', 'lock']);
  });

  test.each([
    ['closeOnEscape: false', { closeOnEscape: false }],
    ['keyboard: false', { native: { keyboard: false } }],
  ])('but not with %s', async (_, options) => {
    expect(await callsFor(options)).toEqual(['request plain']);
  });

  test('but not in a fullscreen that the app requested', async () => {
    const calls = await callsFor({}, () => {
      $('header').onclick = () => document.documentElement.requestFullscreen().then(fp.open);
    });
    expect(calls).toEqual(['request plain']);
  });

  test('but not for plain fullscreen', async () => {
    await visit('<p>Text</p>');
    await page.run(spy);
    await page.run(() => void ($('p').onclick = lib.fullscreen.request));
    await page.click('p');
    await page.until(() => document.fullscreenElement);
    expect(await page.run(() => probe.frame().then(() => calls))).toEqual(['request plain']);
  });
});

test('leaves the window’s own dialogs unwrapped', async () => {
  await visitTarget(PAGE);
  await page.run(() => void (window.own = [alert, confirm, prompt, print]));
  await openByClick({ native: true });
  const isSame = () => [alert, confirm, prompt, print].map((method, at) => method === own[at]);
  expect(await page.run(isSame)).toEqual([true, true, true, true]);
});
