// Fullscreen that a player, a map or an embedded page enters by itself, and the page's own dialogs.
import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  engine,
  openByClick,
  page,
  publish,
  reaches,
  server,
  startServer,
  visit,
  visitTarget,
} from '../support/browser.js';
import { waitFrames } from '../support/popups.js';
import { until } from '../support/until.js';

const [LIME, BLUE] = [
  [0, 255, 0],
  [0, 0, 255],
];
const options = { duration: 30 };
const css = `#target { background: lime } #player, dialog { background: blue }
  #player { width: 300px; height: 200px } dialog { width: 500px; height: 500px }
  header { position: fixed; inset: 0; z-index: 9; background: red; pointer-events: none }
  main { transform: scale(1); overflow: hidden }`;

/** A place that only the top layer gets out of. */
const trap = (markup) => `<header></header><main><p id="text">Text</p>${markup}</main>`;
const PLAYER = '<div id="player" onclick="this.requestFullscreen()"></div>';

/** WebKitGTK refuses a second fullscreen on top of a first, with or without the library. */
const canNest = engine !== 'webkit';

let other;
beforeAll(async () => void (other = await startServer()));
afterAll(() => other?.close());

async function fullscreenIs(name) {
  await page.until((name) => document.fullscreenElement === (name && $(name)), name);
  await page.run(() => probe.steady());
}

async function colourInMiddle() {
  const middle = await page.run(() => [innerWidth / 2, innerHeight / 2]);
  return (await page.pixels())(...middle);
}

async function expectOpenThenClose() {
  await page.until(() => probe.covers('#target'));
  expect(await page.run(() => [fp.phase, probe.isOnTop('#target')])).toEqual(['open', true]);
  expect(await colourInMiddle()).toEqual(LIME);
  await page.click('[data-fullpage-button]');
  await expectPageIsBack();
}

async function expectPageIsBack() {
  await reaches('closed');
  await page.until(() => !document.fullscreenElement);
  expect(await page.run(() => probe.all('[inert],[popover]').length)).toBe(0);
}

function embed(origin, attributes) {
  const on = origin === 'this origin' ? server : other;
  const address = publish(PLAYER, { css, on, script: '' });
  // Chromium gives another site a process of its own.
  const src = origin === 'another site' ? address.replace('127.0.0.1', 'localhost') : address;
  return `<iframe ${attributes} allowfullscreen src="${src}"></iframe>`;
}

/** Chromium routes input to another process by where its frame was last drawn, so this waits for that. */
async function clickEmbedded() {
  let moves = 0;
  await until(async () => {
    await page.hover([60, 60 + (moves++ % 2)]);
    return page.runIn('iframe', () => $('#player').matches(':hover'));
  }, 'the pointer is over the player');
  await page.click([60, 60]);
}

test.each([
  ['this origin', false],
  ['another site', false],
  // With or without the library, Chromium does not tell another site's page of a second fullscreen.
  ...(canNest ? [['another origin', true]] : []),
])(
  'an open iframe from %s enters and leaves its own fullscreen, with native: %s',
  async (origin, native) => {
    await visitTarget(trap(embed(origin, 'id="target"')), { css, options });
    await openByClick({ native });
    const isPlayerFullscreen = () => page.runIn('#target', () => !!document.fullscreenElement);
    await clickEmbedded();
    await until(isPlayerFullscreen);
    await page.run(() => probe.steady());
    expect([await isPlayerFullscreen(), await colourInMiddle()]).toEqual([true, BLUE]);
    await page.runIn('#target', () => void document.exitFullscreen());
    await until(async () => !(await isPlayerFullscreen()));
    await page.run(() => probe.steady());
    await expectOpenThenClose();
  },
);

test('an iframe enters and leaves its own fullscreen before it has arrived', async () => {
  await visitTarget(trap(embed('this origin', 'id="target"')), { css });
  await page.run(() => (fp.open(), probe.scrub(0.9999)));
  await page.click([60, 60]);
  await fullscreenIs('#target');
  await page.run(() => document.exitFullscreen());
  await fullscreenIs(null);
  await page.run(() => probe.flight().forEach((animation) => animation.finish()));
  await reaches('open');
  await expectOpenThenClose();
});

test('an iframe that entered its own fullscreen on the way stays in it when it arrives', async () => {
  await visitTarget(trap(embed('this origin', 'id="target"')), { css });
  await page.run(() => (fp.open(), probe.scrub(0.9999)));
  await page.click([60, 60]);
  await fullscreenIs('#target');
  await page.run(() => probe.flight().forEach((animation) => animation.finish()));
  await reaches('open');
  await page.run(() => probe.steady());
  expect(await page.run(() => document.fullscreenElement?.id)).toBe('target');
  await page.run(() => document.exitFullscreen());
  await fullscreenIs(null);
  await expectOpenThenClose();
});

test.each([
  ['closed', () => void fp.close()],
  ['destroyed', () => fp.destroy()],
  ['removed', () => $('#target').remove()],
])('an iframe that is %s in its own fullscreen gives the page back', async (_, end) => {
  await visitTarget(trap(embed('this origin', 'id="target"')), { css, options });
  await openByClick();
  await page.click([60, 60]);
  await fullscreenIs('#target');
  await page.run(end);
  await expectPageIsBack();
});

test.each([
  ['a player', () => PLAYER, '#player'],
  ['an embedded player', () => embed('another site', ''), 'iframe'],
])('%s inside is seen in its own fullscreen', async (_, markup, name) => {
  await visitTarget(trap(`<div id="target">${markup()}</div>`), { css, options });
  await openByClick();
  await (name === 'iframe' ? clickEmbedded() : page.click([60, 60]));
  await fullscreenIs(name);
  expect(await colourInMiddle()).toEqual(BLUE);
  await page.run(() => document.exitFullscreen());
  await fullscreenIs(null);
  await expectOpenThenClose();
});

test.each(canNest ? [false, true] : [false])(
  'closing ends the fullscreen of a player inside, with native: %s',
  async (native) => {
    await visitTarget(trap(`<div id="target">${PLAYER}</div>`), { css, options });
    await openByClick({ native });
    await page.click([60, 60]);
    await fullscreenIs('#player');
    expect(await colourInMiddle()).toEqual(BLUE);
    await page.run(() => void fp.close());
    await expectPageIsBack();
  },
);

async function enterVideoFullscreen(markup, method) {
  await visitTarget(markup, { css, options });
  await openByClick();
  await page.run((method) => {
    const owner = method === 'own' ? $('video') : Element.prototype;
    $('video').onclick = () => owner.requestFullscreen.call($('video')).catch(() => {});
    return probe.steady();
  }, method);
  await page.click([60, 60]);
  await fullscreenIs('#target');
  await page.run(() => document.exitFullscreen());
  await fullscreenIs(null);
  await expectOpenThenClose();
}

const VIDEO = '<video id="target"></video>';

test('an open video enters fullscreen by its method, and comes back', () =>
  enterVideoFullscreen(trap(VIDEO), 'own'));

// A built-in button calls no method of the element's. Only Chromium allows that inside a trap.
test('an open video enters fullscreen without its method, and comes back', () =>
  enterVideoFullscreen(engine === 'chromium' ? trap(VIDEO) : `${VIDEO}<header></header>`));

test.each([
  ['a transformed ancestor', trap(VIDEO)],
  ['a banner at the highest z-index', `${VIDEO}<header style="z-index: 2147483647"></header>`],
])('an open video stays above %s', async (_, markup) => {
  await visitTarget(markup, { css, options });
  await page.run(() => fp.open().then(probe.steady));
  await expectOpenThenClose();
});

test.skipIf(engine === 'webkit')(
  'the built-in fullscreen button of an open video works',
  async () => {
    await visitTarget('<video id="target" controls src="/clip.webm"></video>', { options });
    await page.until(() => $('video').readyState > 1);
    await openByClick();
    await page.hover([500, 500]);
    await page.run(() => probe.steady());
    if (engine === 'firefox') await page.click([980, 680]);
    else await (await page.tab.waitForSelector('aria/enter full screen')).click();
    await fullscreenIs('#target');
    await page.run(() => document.exitFullscreen());
    await fullscreenIs(null);
    expect(await page.run(() => [fp.phase, probe.covers('#target')])).toEqual(['open', true]);
  },
);

test.each([
  ['closed', () => void fp.close()],
  ['destroyed', () => fp.destroy()],
  ['removed', () => $('#target').remove()],
])('a target that is %s in its own fullscreen gives the page back', async (_, end) => {
  await visitTarget(trap('<div id="target" onclick="this.requestFullscreen()">Map</div>'), {
    options,
  });
  await openByClick();
  await page.click([60, 60]);
  await fullscreenIs('#target');
  await page.run(end);
  await expectPageIsBack();
});

test('a target that is opened in its own fullscreen has a way out', async () => {
  await visitTarget(trap('<div id="target">Map</div>'), { css, options });
  await page.run(() => void (document.onclick = () => $('#target').requestFullscreen()));
  await page.click('#target');
  await fullscreenIs('#target');
  await page.run(() => ((document.onclick = null), fp.open()));
  await fullscreenIs(null);
  await expectOpenThenClose();
});

test('native stays open inside a popover of the page', async () => {
  await visitTarget('<div popover id="menu"><div id="target">Text</div></div>', { css, options });
  await page.run(() => {
    $('#menu').showPopover();
    fp.update({ native: true });
    $('#target').onclick = fp.open;
  });
  await page.click('#target');
  await fullscreenIs('html');
  expect(await page.run(() => [fp.phase, fp.isNative])).toEqual(['open', true]);
  expect(await colourInMiddle()).toEqual(LIME);
  await page.run(() => fp.close());
  expect(await page.run(() => [$('#menu').popover, $('#menu').matches(':popover-open')])).toEqual([
    'auto',
    true,
  ]);
});

test('a modal dialog inside stays on top as real fullscreen starts and ends', async () => {
  await visitTarget('<div id="target">Text<dialog><input id="field"></dialog></div>', {
    css,
    options,
  });
  await page.run(async () => {
    await fp.open();
    window.closes = 0;
    $('dialog').onclose = () => closes++;
    $('dialog').showModal();
    $('#field').onclick = fp.enterNative;
  });
  await page.click('#field');
  await fullscreenIs('html');
  expect(await colourInMiddle()).toEqual(BLUE);
  await page.run(() => document.exitFullscreen());
  await fullscreenIs(null);
  expect(await colourInMiddle()).toEqual(BLUE);
  await page.type('a');
  expect(await page.run(() => [$('#field').value, closes])).toEqual(['a', 0]);
  await page.run(() => $('dialog').close());
  await page.until(() => closes === 1);
  await expectOpenThenClose();
});

test.each([
  ['beside it', '<div id="target">Text</div><dialog></dialog>'],
  ['inside it', '<div id="target">Text<dialog></dialog></div>'],
])('a modal dialog %s that was open first stays on top', async (_, markup) => {
  await visitTarget(markup, { css, options });
  await page.run(() => ($('dialog').showModal(), fp.open()));
  expect(await colourInMiddle()).toEqual(BLUE);
  await page.press('Escape');
  await page.until(() => !$('dialog').open);
  await expectOpenThenClose();
});

test('a menu inside that was open first takes one Escape, and the target the next', async () => {
  await visitTarget(
    '<div id="target">Text<div popover id="menu">Menu<p popover id="submenu">More</p></div></div>',
    { css, options },
  );
  await page.run(() => ($('#menu').showPopover(), $('#submenu').showPopover(), fp.open()));
  expect(await page.run(() => probe.isOnTop('#submenu'))).toBe(true);
  await page.run(() => $('#submenu').hidePopover());
  await page.press('Escape');
  await page.until(() => !$('#menu:popover-open'));
  expect(await page.run(() => probe.steady().then(() => fp.phase))).toBe('open');
  await page.press('Escape');
  await reaches('closed');
});

test('a target inside a modal dialog stays above it in real fullscreen', async () => {
  await visitTarget('<dialog><div id="target">Text</div></dialog>', { css, options });
  await page.run(() => $('dialog').showModal());
  await openByClick({ native: true });
  await expectOpenThenClose();
  expect(await page.run(() => $('dialog').matches(':modal'))).toBe(true);
});

test('a target opens and closes inside an element that is in fullscreen, which stays so', async () => {
  await visit('<div id="player"><div id="target">Text</div></div>', { css });
  await page.run((options) => {
    window.fp = lib.createFullpage($('#target'), options);
    $('#player').onclick = () => $('#player').requestFullscreen();
  }, options);
  await page.click('#player');
  await fullscreenIs('#player');
  await page.run(() => (($('#player').onclick = null), fp.open()));
  expect(await colourInMiddle()).toEqual(LIME);
  await page.click('[data-fullpage-button]');
  await reaches('closed');
  expect(await page.run(() => document.fullscreenElement?.id)).toBe('player');
});

test.runIf(canNest).each([
  ['a player', 'together', '<div id="player">Player</div>'],
  ['a player', 'in turn', '<div id="player">Player</div>'],
  ['a video', 'together', '<video id="player" controls></video>'],
  ['a video', 'in turn', '<video id="player" controls></video>'],
])('%s goes back behind when two fullscreens end %s', async (_, order, player) => {
  await visitTarget(`${player}<div id="target">Text</div>`, { css, options });
  const before = await page.run(() => probe.box('#player'));
  await openByClick();
  for (const name of ['#player', '#target']) {
    await page.run((name) => void (onkeyup = () => $(name).requestFullscreen()), name);
    await page.press('f');
    await fullscreenIs(name);
  }
  await page.run(() => $('#player').classList.add('is-fullscreen'));
  await page.until(() => !probe.isInert('#player'));
  await waitFrames();
  if (order === 'in turn') {
    await page.run(() => document.exitFullscreen());
    await fullscreenIs('#player');
  }
  await page.run(async () => {
    while (document.fullscreenElement) await document.exitFullscreen();
  });
  await fullscreenIs(null);
  await page.until(() => probe.isInert('#player') && !$('#player').popover);
  expect(await page.run(() => probe.box('#player'))).toEqual(before);
  await expectOpenThenClose();
});

/** Calls `fp[call]()` while `first` is in fullscreen, and has `#other` ask for it during our exit. */
async function requestDuringExit(first, call) {
  await visitTarget('<div id="target"><div id="player">Player</div></div><p id="other">Other</p>', {
    css,
    options: { duration: 0 },
  });
  await page.run(() => fp.open());
  if (call === 'open') await page.run(() => fp.close());
  await page.run((first) => void (onkeyup = () => $(first).requestFullscreen()), first);
  await page.press('f');
  await fullscreenIs(first);
  await page.run(
    (first, call) => {
      // The page hears of the other's fullscreen, and styles what lies under it, before both end.
      function lieUnder() {
        document.dispatchEvent(new Event('fullscreenchange'));
        probe.box(first);
      }
      document.exitFullscreen = () => {
        delete document.exitFullscreen;
        const exit = document.exitFullscreen();
        window.answers = Promise.allSettled([exit, $('#other').requestFullscreen().then(lieUnder)]);
        return exit;
      };
      onkeyup = () => fp[call]();
    },
    first,
    call,
  );
  await page.press('f');
  await page.until(() => window.answers);
  await page.run(async () => {
    await answers;
    await probe.frame();
    while (document.fullscreenElement) await document.exitFullscreen();
  });
  await waitFrames();
}

test.runIf(canNest).each(['open', 'close'])(
  'a player goes back to its place when the page asks for another fullscreen just after %s()',
  async (call) => {
    await requestDuringExit('#player', call);
    expect(await page.run(() => getComputedStyle($('#player')).position)).toBe('static');
  },
);

test.runIf(canNest)(
  'a target opens from its own fullscreen as the page asks for another',
  async () => {
    await requestDuringExit('#target', 'open');
    expect(await page.run(() => [fp.phase, probe.covers('#target')])).toEqual(['open', true]);
  },
);

test('a target that arrives in a fullscreen too short to be heard of is shown after it', async () => {
  await visitTarget('<div id="target" style="width: 50%">Text</div>', { css });
  await page.run(async () => {
    fp.open();
    await probe.scrub(0);
    // Where it ends within a frame, the first event comes when it is over.
    const hold = (event) => document.fullscreenElement && event.stopImmediatePropagation();
    addEventListener('fullscreenchange', hold, true);
    onkeyup = () => $('#target').requestFullscreen();
  });
  await page.press('f');
  await fullscreenIs('#target');
  await page.run(() => probe.flight().forEach((animation) => animation.finish()));
  await reaches('open');
  await page.run(() => document.exitFullscreen());
  await fullscreenIs(null);
  expect(await page.run(() => fp.phase)).toBe('open');
  await expectOpenThenClose();
});
