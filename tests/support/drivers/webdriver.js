import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { openScreen } from '../screen.js';
import { until } from '../until.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts the driver, on a screen of its own unless it is given one. */
async function startDriver(path, givenScreen) {
  const screen = givenScreen ?? (await openScreen(1440, 1000));
  const env = { ...screen.env, GTK_OVERLAY_SCROLLING: '0' };
  if (process.getuid() === 0) env.WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS = '1';
  const port = await freePort();
  const driver = spawn(path, [`--port=${port}`], { env, stdio: 'ignore' });
  const address = `http://127.0.0.1:${port}`;
  await until(() => fetch(`${address}/status`).catch(() => false));
  function stop() {
    driver.kill();
    if (!givenScreen) screen.close();
  }
  return { address, stop };
}

/** Drives WebKitGTK by plain W3C WebDriver. See `page.js` for the interface. */
export async function launchWebKit(path, screen) {
  const { address, stop } = await startDriver(path, screen);
  let base = `${address}/session`;

  async function send(method, command, body) {
    const response = await fetch(base + command, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  const post = (command, body = {}) => send('POST', command, body);
  const execute = (source) => post('/execute/sync', { script: `return ${source}`, args: [] });
  const act = (type, actions, id = type) => post('/actions', { actions: [{ type, id, actions }] });
  let wheels = 0;
  const moveTo = (x, y) => ({
    type: 'pointerMove',
    x: Math.round(x),
    y: Math.round(y),
    duration: 0,
  });
  const press = (type, button = 'left') => ({ type, button: BUTTONS[button] });

  base += `/${(await post('', { capabilities: {} })).sessionId}`;

  const inputs = {
    move: (x, y) => act('pointer', [moveTo(x, y)]),
    down: (button) => act('pointer', [press('pointerDown', button)]),
    up: (button) => act('pointer', [press('pointerUp', button)]),
    click(x, y, { button, count = 1 }) {
      const click = [press('pointerDown', button), press('pointerUp', button)];
      return act('pointer', [moveTo(x, y), ...Array(count).fill(click).flat()]);
    },
    keydown: (key) => act('key', [{ type: 'keyDown', value: KEYS[key] ?? key }]),
    keyup: (key) => act('key', [{ type: 'keyUp', value: KEYS[key] ?? key }]),
    async wheel(x, y, deltaX, deltaY) {
      // WebKit subtracts a wheel's last deltas from its next, so each turn gets a new wheel.
      await act(
        'wheel',
        [{ ...moveTo(x, y), type: 'scroll', deltaX, deltaY }],
        `wheel ${++wheels}`,
      );
    },
  };

  return {
    goto: (url) => post('/url', { url }),
    address: () => send('GET', '/url'),
    reload: () => post('/refresh'),
    async evaluate(source, frame) {
      if (!frame) return execute(source);
      await post('/frame', { id: await post('/element', { using: 'css selector', value: frame }) });
      return execute(source).finally(() => post('/frame', { id: null }));
    },
    // The driver sizes the window, toolbar included.
    async resize(width, height) {
      await until(async () => {
        const [innerWidth, innerHeight] = await execute('[innerWidth, innerHeight]');
        if (innerWidth === width && innerHeight === height) return true;
        const outer = await send('GET', '/window/rect');
        await post('/window/rect', {
          width: outer.width + width - innerWidth,
          height: outer.height + height - innerHeight,
        });
        await execute(
          'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
        );
      });
    },
    // Its compositor can be a few frames behind the page, so this waits for the picture to hold
    // still. One with a spinner in it never does, and is taken as it is.
    async screenshot() {
      let picture;
      for (let look = 0; look < 5; look++) {
        await execute('new Promise((done) => setTimeout(() => requestAnimationFrame(done), 40))');
        if (picture === (picture = await send('GET', '/screenshot'))) break;
      }
      return Buffer.from(picture, 'base64');
    },
    async input(steps) {
      for (const [kind, ...values] of steps) await inputs[kind](...values);
    },
    close: () => send('DELETE', '').finally(stop),
  };
}
