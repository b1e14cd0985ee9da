import { PNG } from 'pngjs';
import { launchPuppeteer } from './drivers/puppeteer.js';
import { launchWebKit } from './drivers/webdriver.js';
import { ENGINES, findEngine } from './engines.js';
import { until } from './until.js';

/**
 * One interface to three engines. Keys and clicks are real; functions run inside the page.
 * With `keepsBrowser`, closing ends only the tab, and the next such page spares itself a launch.
 * With a `screen` of `screen.js`, the browser has a real window on that.
 */
export async function launchPage(engine, { keepsBrowser = false, screen } = {}) {
  const path = engine && findEngine(engine, !!screen);
  if (!path) throw new Error(`${engine} was not found. Set ${ENGINES[engine]?.setting}.`);
  const driver = await (engine === 'webkit'
    ? launchWebKit(path, screen)
    : launchPuppeteer(engine, path, keepsBrowser, screen));

  // JSON both ways, so that every driver gives the same values.
  async function evaluate(frame, start, action, values) {
    const call = `${start}.then(() => (${action})(...${JSON.stringify(values)}))`;
    const source = `${call}.then((value) => JSON.stringify({ value }), (error) => JSON.stringify({ error: error + ' ' + error?.stack }))`;
    const { value, error } = JSON.parse(await driver.evaluate(source, frame));
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  }
  // In a task of its own: inside a driver's script, WebKit runs microtasks after every listener.
  const runIn = (frame, action, ...values) =>
    evaluate(frame, 'new Promise((start) => setTimeout(start))', action, values);
  const run = (action, ...values) => runIn(undefined, action, ...values);
  // For a page that may not be ready for the question yet.
  const peek = (action, ...values) =>
    evaluate(undefined, 'Promise.resolve()', action, values).catch(() => false);

  /** A point as it is, or the middle of the element that a selector names, once that is at rest. */
  async function locate(where) {
    if (typeof where !== 'string') return where;
    const middle = async (selector) => {
      const read = () =>
        (window.$ ?? ((name) => document.querySelector(name)))(selector)?.getBoundingClientRect();
      const before = read();
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const { x, y, width, height } = read() ?? {};
      return width > 0 && x === before?.x && y === before.y && [x + width / 2, y + height / 2];
    };
    return until(() => run(middle, where), `${where} is showing`);
  }

  const holding = (keys, steps) =>
    driver.input([
      ...keys.map((key) => ['keydown', key]),
      ...steps,
      ...keys.toReversed().map((key) => ['keyup', key]),
    ]);

  return {
    /** Puppeteer's own page, for what only Chromium can emulate. */
    tab: driver.tab,
    goto: driver.goto,
    reload: driver.reload,
    resize: driver.resize,
    screenshot: driver.screenshot,
    input: driver.input,
    close: driver.close,
    run,
    runIn,
    locate,
    peek,
    until: (check, ...values) => until(() => peek(check, ...values), check),
    /**
     * Waits for another document, by asking the browser and not the page:
     * WebKit never answers a script that reaches a page as it leaves.
     */
    arrivesAt: (address) =>
      until(async () => (await driver.address()) === address, `the address is ${address}`),
    async click(where, { keys = [], ...options } = {}) {
      await holding(keys, [['click', ...(await locate(where)), options]]);
    },
    async hover(where) {
      await driver.input([['move', ...(await locate(where))]]);
    },
    /** Presses keys in turn: `press('Tab', 'Shift+Tab')`. */
    async press(...chords) {
      for (const chord of chords) await holding(chord.split(/(?<=.)\+/), []);
    },
    async type(text) {
      for (const key of text) await holding([key], []);
    },
    async wheel(where, deltaY, { deltaX = 0, keys = [] } = {}) {
      const point = await locate(where);
      await holding(keys, [
        ['move', ...point],
        ['wheel', ...point, deltaX, deltaY],
      ]);
    },
    /** Takes a screenshot, and gives a function from a point to its `[red, green, blue]`. */
    async pixels() {
      const { width, data } = PNG.sync.read(await driver.screenshot());
      return (x, y) => {
        const start = (Math.round(y) * width + Math.round(x)) * 4;
        return [...data.subarray(start, start + 3)];
      };
    },
  };
}
