// A real screen reader, Orca, with a browser on a screen and a bus of their own. It needs no
// synthesizer: what it would say is read from its log.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchPage } from './page.js';
import { openScreen } from './screen.js';
import { until } from './until.js';

/** For how many milliseconds Orca has to be idle before it is taken to have finished. */
const STILL = 600;

const CUSTOMIZATIONS = `
import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.speechServerFactory = None
orca.settings.speechFactoryModules = []
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
orca.settings.pageSummaryOnLoad = False
`;

/** Starts a program as the leader of a group, so that what it starts can be ended with it. */
function startGroup(command, words, env) {
  const child = spawn(command, words, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(child, 'exit');
  function signal(name) {
    try {
      process.kill(-child.pid, name);
    } catch {
      // All of the group has ended.
    }
  }
  const kill = () => signal('SIGKILL');
  process.once('exit', kill);
  async function stop() {
    signal('SIGTERM');
    await Promise.race([exited, setTimeout(1000)]);
    kill();
    await exited;
    process.off('exit', kill);
  }
  return { output: child.stdout, stop };
}

function createHome() {
  const home = mkdtempSync(join(tmpdir(), 'orca-'));
  const settings = join(home, '.local/share/orca');
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, 'orca-customizations.py'), CUSTOMIZATIONS);
  return home;
}

// With `ORCA_LOG=/some/name`, Orca's log and all that it said are kept in files of that name.

/** Gives a `page` as `launchPage` does, and ways to work it by real keys and to hear the answers. */
export async function launchWithOrca(engine) {
  const home = createHome();
  const logFile = join(home, 'orca.log');
  const screen = await openScreen(1000, 700);
  const stops = [() => rmSync(home, { recursive: true, force: true }), screen.close];
  const env = {
    PATH: process.env.PATH,
    DISPLAY: screen.env.DISPLAY,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };
  const log = () => (existsSync(logFile) ? readFileSync(logFile, 'utf8') : '');
  const xdotool = (...words) => execFileSync('xdotool', words, { env });

  async function close() {
    if (process.env.ORCA_LOG) writeFileSync(`${process.env.ORCA_LOG}.${engine}`, log());
    for (const stop of stops.splice(0).reverse()) await stop();
  }

  const spokenSince = (start) =>
    [
      ...log()
        .slice(start)
        .matchAll(/SPEECH OUTPUT: '(.*?)'\s*(?:voice=\w+\s*)?(?:\{.*)?$/gm),
    ]
      .map(([, words]) => words.trim())
      .filter(Boolean)
      .join(' | ');

  async function settle() {
    for (let before; before !== (before = log().length);) await setTimeout(STILL);
  }

  /** Gives all that is said after `action`, once that has matched `awaited` and Orca has finished. */
  async function hear(action, awaited = /./) {
    const start = log().length;
    await action();
    await until(() => awaited.test(spokenSince(start))).catch(() => {
      throw new Error(`Orca never said ${awaited}, but: ${spokenSince(start) || 'nothing'}`);
    });
    await settle();
    if (process.env.ORCA_LOG)
      appendFileSync(`${process.env.ORCA_LOG}.said`, `${engine}: ${spokenSince(start)}\n`);
    return spokenSince(start);
  }

  try {
    const bus = startGroup('dbus-daemon', ['--session', '--nofork', '--print-address'], env);
    stops.push(bus.stop);
    env.DBUS_SESSION_BUS_ADDRESS = `${await once(bus.output, 'data')}`.trim();
    await hear(() => {
      stops.push(startGroup('orca', ['--disable', 'braille', '--debug-file', logFile], env).stop);
    }, /Screen reader on/);
    const page = await launchPage(engine, { screen: { ...screen, env } });
    stops.push(page.close);
    // Keys would go to the address bar. A click in the page under test would make Orca keep quiet.
    await settle();
    xdotool('mousemove', '990', '690', 'click', '1');
    return {
      page,
      hear,
      settle,
      close,
      /** Presses a key, by its name in X, such as `Return` or `shift+Tab`. */
      press: (key, awaited) => hear(() => xdotool('key', key), awaited),
    };
  } catch (error) {
    await close();
    throw error;
  }
}
