import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { page, publish, startServer, visit } from '../support/browser.js';

let listed;
let unlisted;

beforeAll(async () => ([listed, unlisted] = [await startServer(), await startServer()]));
afterAll(() => [listed, unlisted].forEach((server) => server?.close()));

const WIDGET =
  '<button id="ask" style="width: 200px; height: 60px">Ask</button><div id="card">Card</div>';
const frame = (id, on, attributes = '') =>
  `<iframe id="${id}" ${attributes} src="${publish(WIDGET, { on })}"></iframe>`;
const phaseOf = (id) => page.run((id) => $(id).dataset.fullpage ?? 'closed', id);
const reaches = (id, phase) =>
  page.until((id, phase) => ($(id).dataset.fullpage ?? 'closed') === phase, id, phase);
const inFrame = (id, check) => expect.poll(() => page.runIn(id, check), { timeout: 15_000 });

async function host(markup, options = {}) {
  await visit(markup);
  await page.run(
    (options) => {
      window.stopHosting = lib.hostFrames({
        duration: 70,
        ...options,
        players: [(data) => ({ grow: true, shrink: false })[data.command]],
      });
    },
    { ...options, origins: [listed.origin] },
  );
}

async function connect(id) {
  const origin = await page.run(() => location.origin);
  return page.runIn(
    id,
    (origin) => {
      window.reasons = [];
      window.link = lib.connectToHost({
        origin,
        timeout: 2000,
        onerror: ({ reason }) => reasons.push(reason),
      });
      return link.ready;
    },
    origin,
  );
}

/** Posts from a frame, and waits until the host has seen the last message. */
async function post(id, ...messages) {
  await page.run(() => {
    window.isDelivered = false;
    addEventListener('message', ({ data }) => (window.isDelivered ||= data === 'last'));
  });
  await page.runIn(
    id,
    (messages) => [...messages, 'last'].forEach((message) => parent.postMessage(message, '*')),
    messages,
  );
  await page.until(() => isDelivered);
}

async function clickAsk(id) {
  const [x, y] = await page.run((id) => probe.box(id), id);
  await page.click([x + 60, y + 40]);
}

test('expands a listed frame without a reload, keeps it informed, and takes its Escape', async () => {
  await host(frame('a', listed));
  expect(await connect('#a')).toBe(true);
  expect(
    await page.runIn('#a', async () => [await link.open(), link.phase, innerWidth > 990]),
  ).toEqual([true, 'open', true]);
  expect(await page.run(() => [probe.covers('#a'), probe.isOnTop('#a')])).toEqual([true, true]);
  await clickAsk('#a');
  await page.press('Escape');
  await inFrame('#a', () => link.phase).toBe('closed');
  await page.runIn('#a', () => link.toggle());
  await page.click('[data-fullpage-button]');
  await inFrame('#a', () => link.phase).toBe('closed');
});

test('tells a frame why it could not open', async () => {
  await host(`<div id="tab">${frame('a', listed)}</div>`);
  await connect('#a');
  await page.run(() => void ($('#tab').hidden = true));
  expect(await page.runIn('#a', async () => [await link.open(), reasons])).toEqual([
    false,
    ['hidden'],
  ]);
});

test('ignores an unlisted frame, which is told that there is no host', async () => {
  await host(frame('a', unlisted));
  expect(await connect('#a')).toBe(false);
  expect(await page.runIn('#a', async () => [await link.open(), link.status, reasons])).toEqual([
    false,
    'absent',
    ['no-host'],
  ]);
  await post('#a', { type: 'KINESCOPE_PLAYER_FULLSCREEN_CHANGE', value: true });
  expect(await phaseOf('#a')).toBe('closed');
});

test('says at once that there is no host on a page that is in no frame', async () => {
  await visit('');
  expect(await page.run(() => lib.connectToHost({ timeout: 600_000 }).ready)).toBe(false);
});

test('ignores malformed messages, and its own', async () => {
  await host(frame('a', listed));
  const ours = { type: 'svelte-fullbleed', version: 1 };
  await page.run((ours) => postMessage({ ...ours, action: 'open' }, '*'), ours);
  await post(
    '#a',
    null,
    7,
    'open',
    [],
    ours,
    { ...ours, action: 'constructor' },
    { ...ours, version: 2, action: 'open' },
    { type: 'KINESCOPE_PLAYER_FULLSCREEN_CHANGE', value: 'true' },
  );
  expect(await phaseOf('#a')).toBe('closed');
  await post('#a', { ...ours, action: 'open' });
  await reaches('#a', 'open');
});

test('tells two Kinescope players apart, and takes a user’s mapping', async () => {
  await host(frame('a', listed) + frame('b', listed));
  const change = (value) => ({ type: 'KINESCOPE_PLAYER_FULLSCREEN_CHANGE', value });
  await post('#b', change(true));
  await reaches('#b', 'open');
  await post('#a', change(false));
  expect([await phaseOf('#a'), await phaseOf('#b')]).toEqual(['closed', 'open']);
  await post('#b', change(false));
  await reaches('#b', 'closed');
  await post('#a', { command: 'grow' });
  await reaches('#a', 'open');
});

describe('a Kinescope player', () => {
  const change = (value) => ({ type: 'KINESCOPE_PLAYER_FULLSCREEN_CHANGE', value });

  test('has a black backing, and is left by its own button alone', async () => {
    await host(frame('a', listed));
    await post('#a', change(true));
    await reaches('#a', 'open');
    expect((await page.pixels())(500, 500)).toEqual([0, 0, 0]);
    await page.press('Escape');
    expect(await page.run(() => [$('#a').dataset.fullpage, !!$('button')])).toEqual([
      'open',
      false,
    ]);
    await page.runIn('#a', () => void setTimeout(() => location.reload()));
    await reaches('#a', 'closed');
  });

  test('opens by one tap after the exit button has closed it', async () => {
    await host(frame('a', listed), { exitButton: true });
    await post('#a', change(true));
    await reaches('#a', 'open');
    await page.click('[data-fullpage-button]');
    await reaches('#a', 'closed');
    await post('#a', change(false));
    await reaches('#a', 'open');
    await post('#a', change(true));
    expect(await reaches('#a', 'closed')).toBe(true);
  });
});

test.each([
  ['its own site', (address) => address],
  ['another site', (address) => address.replace('127.0.0.1', 'localhost')],
])('closes a frame that follows a link to %s', async (_, move) => {
  await host(frame('a', listed));
  await connect('#a');
  await page.runIn('#a', () => link.open());
  const next = move(publish('Next', { on: listed, script: '' }));
  await page.runIn('#a', (next) => void ($('#ask').onclick = () => location.assign(next)), next);
  await clickAsk('#a');
  expect(await reaches('#a', 'closed')).toBe(true);
});

test.each([
  ['the frame is removed', () => $('#a').remove()],
  ['hosting stops', () => stopHosting()],
])('gives the page back when %s while open', async (_, end) => {
  await host(`<p>Text</p>${frame('a', listed)}`);
  await connect('#a');
  await page.runIn('#a', () => link.open());
  await page.run(end);
  expect(
    await page.until(() => !$('[inert],[data-fullpage-placeholder],[data-fullpage-lock]')),
  ).toBe(true);
});

test('puts the whole page in real fullscreen for a frame, with its siblings in view', async () => {
  await host(frame('a', listed) + frame('chat', unlisted));
  await connect('#a');
  await page.runIn('#a', () => void ($('#ask').onclick = link.enterPageFullscreen));
  await clickAsk('#a');
  await inFrame('#a', () => [link.isPageFullscreen, reasons]).toEqual([true, []]);
  expect(
    await page.run(() => [document.fullscreenElement.localName, probe.isOnTop('#chat')]),
  ).toEqual(['html', true]);
  expect(
    await page.runIn('#a', async () => [await link.exitPageFullscreen(), link.isPageFullscreen]),
  ).toEqual([true, false]);
});

describe('in a frame without the fullscreen permission', () => {
  test('a target stays full-page and says why', async () => {
    await host(frame('a', listed));
    const heard = await page.runIn('#a', async () => {
      const heard = probe.record('#card');
      await lib.createFullpage($('#card'), { native: true }).open();
      return heard;
    });
    expect(heard).toEqual(['opening', 'error not-allowed', 'open']);
  });

  test('a joined target fills the top window, and closes from either side', async () => {
    await host(frame('a', listed));
    await connect('#a');
    await page.runIn('#a', () => {
      window.fp = lib.createFullpage($('#card'));
      link.join(fp);
      $('#ask').onclick = fp.open;
    });
    for (const close of [() => page.press('Escape'), () => page.click('[data-fullpage-button]')]) {
      await clickAsk('#a');
      await reaches('#a', 'open');
      await inFrame(
        '#a',
        () => fp.phase === 'open' && innerWidth > 990 && probe.covers('#card'),
      ).toBe(true);
      await close();
      await reaches('#a', 'closed');
      await inFrame('#a', () => fp.phase).toBe('closed');
    }
  });
});

test('rejects an origin that is none', async () => {
  await visit('');
  await expect(page.run(() => lib.hostFrames({ origins: ['*'] }))).rejects.toThrow(
    'option "origins" must be an array, each entry an origin',
  );
});
