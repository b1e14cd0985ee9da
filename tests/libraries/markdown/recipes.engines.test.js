// The recipes of docs/markdown.md, as they are written there.
import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { closes, code, EXPAND, findFaults, opens } from '../../selector/support.js';
import { page } from '../../support/browser.js';
import { withLock } from '../../support/lock.js';
import { installPackages } from '../../support/packages.js';
import { inRoot, root } from '../../support/paths.js';
import { serve } from '../../support/server.js';

const FOLDER = 'tests/libraries/markdown';
const OUTPUT = inRoot('.cache/markdown');

let site;
beforeAll(async () => {
  installPackages(FOLDER);
  withLock('markdown', () =>
    execFileSync(process.execPath, [`${FOLDER}/build.js`, OUTPUT], {
      cwd: root,
      env: { ...process.env, NODE_ENV: 'production' },
    }),
  );
  site = await serve(OUTPUT, inRoot('tests/fixtures/public'), inRoot('static'));
});
afterAll(() => site?.close());

async function show(name, props = {}) {
  await page.goto(site.origin);
  await page.until(() => window.lib);
  await page.run((name, props) => lib.show(name, props), name, props);
  await page.until(() => $('[data-fullpage-beside]')?.style.length);
}

async function expand(index) {
  await page.run(
    (expand, index) => void (probe.all(expand)[index].id = `button-${index}`),
    EXPAND,
    index,
  );
  await page.click(`#button-${index}`);
  await opens();
}

const MARKDOWN =
  '# Readings\n\n```js\nconst rain = 12;\n```\n\n| Station | Rain |\n| - | - |\n| Ember Bay | 12 |\n';

test.each(['marked', 'mdsvex', 'svelte-streamdown'])('%s: code and a table open', async (name) => {
  await show(name, { markdown: MARKDOWN });
  expect(await page.run(findFaults)).toEqual([]);
  for (const [index, block] of ['pre', 'table'].entries()) {
    await expand(index);
    expect(await page.run((block) => probe.covers(block) && probe.isOnTop(block), block)).toBe(
      true,
    );
    await page.press('Escape');
    await closes();
  }
});

test.each(['marked', 'svelte-streamdown'])('%s: an open table follows its stream', async (name) => {
  await show(name, { markdown: MARKDOWN });
  await expand(1);
  const frames = await page.run(async (markdown) => {
    const frames = new Set();
    for (const letter of '| Pine Pass | 40 |\n\nThat is all.') {
      lib.update({ markdown: (markdown += letter) });
      await probe.frame();
      frames.add(probe.covers('table'));
    }
    return [...frames, $('table').textContent.includes('Pine Pass')];
  }, MARKDOWN);
  expect(frames).toEqual([true, true]);
});

const TOOL = '[data-fullpage-toolbar] button';
const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;

test('Copy gives the block as it is now', async () => {
  await show('Copy', { html: code('one') });
  await expand(0);
  await page.run((html) => {
    navigator.clipboard.writeText = (text) => (window.copied = text);
    lib.update({ html });
  }, code('one\ntwo'));
  await page.click(TOOL);
  expect(await page.run(() => window.copied)).toBe('one\ntwo');
});

test('in the CSV, a formula stays text and a number stays a number', async () => {
  await show('Download as CSV', {
    html: `<table>${row(' =1+1', '@SUM(A1)', '-2+3')}${row('-3.5', 'a, "b"', 'Ørsted')}</table>`,
  });
  await expand(0);
  await page.run(() => {
    HTMLAnchorElement.prototype.click = async function () {
      window.saved = await (await fetch(this.href)).text();
    };
  });
  await page.click(TOOL);
  expect(await page.until(() => window.saved)).toBe(
    `"'=1+1","'@SUM(A1)","'-2+3"\r\n"-3.5","a, ""b""","Ørsted"`,
  );
});

test('Wrap lines wraps the open block, also after a token', async () => {
  const overflows = () => page.run(() => $('pre').scrollWidth > $('pre').clientWidth);
  await show('Wrap lines', { html: code('rain '.repeat(80)) });
  await expand(0);
  expect(await overflows()).toBe(true);
  await page.click(TOOL);
  await page.run((html) => lib.update({ html }), code('rain '.repeat(90)));
  expect(await overflows()).toBe(false);
});
