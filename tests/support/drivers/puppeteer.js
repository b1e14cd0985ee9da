import { existsSync, statfsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';

const CHROMIUM_FLAGS = [
  '--disable-quic',
  '--disable-component-update',
  // Drawing the address bar's own pages costs as much as the rest of a launch.
  '--disable-features=InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI',
  '--enable-unsafe-swiftshader',
  '--autoplay-policy=no-user-gesture-required',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Quicker than files in the temporary folder, but a container may have very little of it. */
function hasSharedMemory() {
  const { bavail = 0, bsize = 0 } = existsSync('/dev/shm') ? statfsSync('/dev/shm') : {};
  return bavail * bsize > 2 ** 31;
}

function launch(engine, executablePath, screen) {
  const options =
    engine === 'firefox'
      ? {
          browser: 'firefox',
          executablePath,
          extraPrefsFirefox: {
            'widget.gtk.overlay-scrollbars.enabled': false,
            'general.smoothScroll': true,
            'full-screen-api.transition-duration.enter': '0 0',
            'full-screen-api.transition-duration.leave': '0 0',
            'media.autoplay.default': 0,
            'ui.prefersReducedMotion': 0,
            // The driver is not told of a page that comes back from this cache.
            'browser.sessionhistory.max_total_viewers': 0,
            'dom.ipc.processPrelaunch.enabled': false,
          },
        }
      : {
          executablePath,
          headless: /headless.shell/.test(executablePath) ? 'shell' : true,
          args: CHROMIUM_FLAGS,
          ignoreDefaultArgs: [
            '--hide-scrollbars',
            ...(hasSharedMemory() ? ['--disable-dev-shm-usage'] : []),
          ],
          issuesEnabled: false,
        };
  // A soak is one long call. The test's own time limit is the one that counts.
  options.protocolTimeout = 900_000;
  if (!screen) return puppeteer.launch(options);
  // `--test-type` spares the window its bars of warnings.
  const flags = ['--test-type', ...(options.args ?? [])];
  if (screen.env.ACCESSIBILITY_ENABLED) flags.push('--force-renderer-accessibility');
  const args = ['--kiosk', ...(engine === 'firefox' ? [] : flags)];
  const onScreen = { headless: false, defaultViewport: null, env: screen.env, args };
  return puppeteer.launch({ ...options, ...onScreen });
}

/** Puppeteer ends it with this process. */
let kept;

/** Drives Chromium or Firefox. See `page.js` for the interface. */
export async function launchPuppeteer(engine, executablePath, keepsBrowser, screen) {
  const browser =
    keepsBrowser && kept?.connected ? kept : await launch(engine, executablePath, screen);
  if (keepsBrowser) kept = browser;
  const tab = await browser.newPage();
  const { mouse, keyboard } = tab;
  // A tab that has crashed answers nothing, and each test would wait out its time.
  tab.once('error', () => browser.close());
  // A whole Chromium has a toolbar too, which would keep the focus that Tab took off a page.
  if (engine === 'chromium' && !screen && !/headless.shell/.test(executablePath))
    await tab.emulateFocusedPage(true);
  let hasTabbed = false;

  /** Focus that Tab took to Firefox's toolbar stays there, page after page, until tabs change. */
  async function takeFocusBack() {
    hasTabbed = false;
    if (await tab.evaluate('document.hasFocus()')) return;
    await (await browser.newPage()).close();
    await tab.bringToFront();
  }

  return {
    tab,
    async goto(url) {
      if (hasTabbed && engine === 'firefox') await takeFocusBack();
      return tab.goto(url);
    },
    address: () => tab.url(),
    reload: () => tab.reload(),
    async evaluate(source, frame) {
      const handle = frame && (await tab.$(frame));
      return (handle ? await handle.contentFrame() : tab).evaluate(source);
    },
    async resize(width, height) {
      // Firefox takes three frames over it, even when nothing changes.
      const isSlow = engine === 'firefox';
      if (isSlow && (await tab.evaluate('`${innerWidth}x${innerHeight}`')) === `${width}x${height}`)
        return;
      await tab.setViewport({ width, height });
    },
    screenshot: async () =>
      Buffer.from(
        await tab.screenshot({
          captureBeyondViewport: false,
          ...(engine === 'chromium' && { optimizeForSpeed: true }),
        }),
      ),
    async input(steps) {
      for (const [kind, ...values] of steps) {
        if (kind === 'move') await mouse.move(...values);
        if (kind === 'down') await mouse.down({ button: values[0] });
        if (kind === 'up') await mouse.up({ button: values[0] });
        if (kind === 'click') await mouse.click(values[0], values[1], values[2]);
        if (kind === 'keydown') await keyboard.down(values[0]);
        if (kind === 'keydown' && values[0] === 'Tab') hasTabbed = true;
        if (kind === 'keyup') await keyboard.up(values[0]);
        if (kind === 'wheel') await mouse.wheel({ deltaX: values[2], deltaY: values[3] });
      }
    },
    close: () => (keepsBrowser && browser.connected ? tab : browser).close(),
  };
}
