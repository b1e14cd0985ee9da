// A driver's Escape goes straight to the page, and its file picker is no window. These are real.
import { execFileSync, spawnSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engine, publish } from '../support/browser.js';
import { EXTRAS, onPath } from '../support/engines.js';
import { launchPage } from '../support/page.js';
import { openScreen } from '../support/screen.js';
import { until } from '../support/until.js';

const CARD = `<div id="target" style="height: 600px; background: white">
  <button id="toggle" data-fullpage-toggle>Expand</button><button id="later" onclick="fp.enterNative()">Later</button>
  <button id="more" onclick="menu.hidden = false">More</button><input type="file">
  <button id="player" onclick="this.requestFullscreen()">Player</button>
  <div id="menu" role="menu" hidden style="position: absolute">Item</div></div>
  <script>document.onkeydown = ({ key }) => { if (key === 'Escape') menu.hidden = true }</script>`;

const canRun = process.env.CI === 'true' || (onPath('xdotool') && EXTRAS.window.find());
/** WebKitGTK has no keyboard lock. */
const locks = engine !== 'webkit';

describe.runIf(canRun)('in real fullscreen', () => {
  let screen, page;
  const xdotool = (...words) => execFileSync('xdotool', words, { env: screen.env });

  beforeAll(async () => {
    screen = await openScreen(1000, 700);
    page = await launchPage(engine, { screen });
    // Keys would go to the address bar.
    await page.goto(publish(''));
    xdotool('mousemove', '500', '500', 'click', '1');
  });

  afterAll(async () => {
    await page?.close();
    screen?.close();
  });

  const state = () => [fp.phase, document.fullscreenElement?.localName ?? 'none'].join();
  async function expectState(expected) {
    await until(async () => (await page.peek(state)) === expected, expected);
    await page.run(() => probe.steady());
    expect(await page.run(state)).toBe(expected);
  }

  async function open(native) {
    await page.goto(publish(CARD));
    await page.until(() => window.lib);
    await page.run((native) => {
      window.fp = lib.createFullpage($('#target'), { native, duration: 0 });
    }, native);
    await page.click('#toggle');
    await expectState(native ? 'open,html' : 'open,none');
  }

  async function escapeTo(expected) {
    xdotool('key', 'Escape');
    await expectState(expected);
  }

  test.runIf(locks)('one Escape closes a menu, and the next the element', async () => {
    await open(true);
    await page.click('#more');
    xdotool('key', 'Escape');
    await page.until(() => menu.hidden);
    await expectState('open,html');
    await escapeTo('closed,none');
  });

  test('with no lock, closing takes two Escapes', async () => {
    await open({ keyboard: false });
    await escapeTo('open,none');
    await escapeTo('closed,none');
  });

  test('a later enterNative() ends before the element closes', async () => {
    await open(false);
    await page.click('#later');
    await expectState('open,html');
    await escapeTo('open,none');
    await escapeTo('closed,none');
  });

  // Firefox ends all of fullscreen, since the player's request has no lock.
  test.runIf(locks)('a player’s own fullscreen ends before the element closes', async () => {
    await open(true);
    await page.click('#player');
    await expectState('open,button');
    await escapeTo(engine === 'firefox' ? 'open,none' : 'open,html');
    await escapeTo('closed,none');
  });

  // Under their drivers, Firefox and WebKit show no picker.
  test.runIf(engine === 'chromium')('a file picker leaves the element open', async () => {
    const search = ['search', '--onlyvisible', '--name', 'Open File'];
    const findPicker = () => `${spawnSync('xdotool', search, { env: screen.env }).stdout}`.trim();
    await open(true);
    await page.click('input');
    const [picker] = (await until(findPicker, 'a file picker shows')).split('\n');
    xdotool('windowactivate', '--sync', picker, 'key', 'Escape');
    await until(() => !findPicker(), 'the file picker has gone');
    await page.run(() => probe.steady());
    expect(await page.run(() => [fp.phase, probe.covers('#target')])).toEqual(['open', true]);
  });
});
