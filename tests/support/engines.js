// Finds the three browsers: by a setting, on the PATH, or in the usual places.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const ENGINES = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    // The first is the same engine without the browser's own interface, and a third quicker.
    commands: [
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
    ],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    helpers: [],
    debian: ['chromium-headless-shell', 'fonts-liberation'],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    helpers: [],
    debian: ['firefox-esr'],
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    places: [],
    // It has no headless mode, and real fullscreen needs a window manager.
    helpers: ['Xvfb', 'openbox'],
    debian: [
      ...['webkit2gtk-driver', 'xvfb', 'openbox', 'libgl1-mesa-dri', 'dbus-x11'],
      ...['gstreamer1.0-plugins-base', 'gstreamer1.0-plugins-good'],
    ],
  },
};

export function onPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

/** The path of an engine's program, if it and its helpers are there. */
export function findEngine(name, needsWindow = false) {
  const { setting, commands, places, helpers } = ENGINES[name];
  const candidates = process.env[setting]
    ? [process.env[setting]]
    : [...commands.map(onPath), ...places];
  const fits = (path) => path && existsSync(path) && !(needsWindow && /headless/.test(path));
  return helpers.every(onPath) ? candidates.find(fits) : undefined;
}

/** What some tests need besides the engines: a browser in a real window, and a screen reader. */
export const EXTRAS = {
  window: {
    find: () => ['Xvfb', 'openbox'].every(onPath) && findEngine('chromium', true),
    needs: 'Xvfb, openbox and a Chromium that is not the headless shell',
    debian: ['chromium', 'xvfb', 'openbox'],
  },
  orca: {
    find: () => ['orca', 'xdotool', 'dbus-daemon', 'Xvfb', 'openbox'].every(onPath),
    needs: 'orca, xdotool, dbus-daemon, Xvfb and openbox',
    debian: ['orca', 'at-spi2-core', 'dbus-x11', 'xdotool', 'xvfb', 'openbox'],
  },
};
