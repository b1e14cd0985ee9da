import { describe, expect, test } from 'vitest';
import {
  chromiumTest,
  forceColours,
  openByClick,
  page,
  reaches,
  visitTarget,
} from '../support/browser.js';

const EDITOR = `<a id="link" href="#x">Home</a>
  <div id="bar" data-fullpage-dock="top" style="height: 50px"><button id="bold">Bold</button></div>
  <div style="display: flex">
    <nav id="side" aria-label="Outline" style="width: 200px"><button id="part">Part</button></nav>
    <div id="target" style="flex: 1; height: 200px"><input id="text"></div>
  </div>
  <button id="chat" style="position: fixed; right: 20px; bottom: 20px">Chat</button>`;
const options = { companions: ['#bar', { element: '#side', dock: 'start' }, '#chat'] };
const boxes = (...selectors) => page.run((selectors) => selectors.map(probe.box), selectors);

describe('companions', () => {
  test('dock or float, share one focus order, and return untouched', async () => {
    await visitTarget(EDITOR, { options });
    const [chat] = await boxes('#chat');
    await page.run(() => ((window.changed = probe.remember()), fp.open()));
    expect(await boxes('#bar', '#side', '#target', '#chat')).toEqual([
      [0, 0, 1000, 50],
      [0, 50, 200, 650],
      [200, 50, 800, 650],
      chat,
    ]);
    const stops = [];
    while (stops.length < 6) {
      await page.press('Tab');
      stops.push(await page.run(() => probe.focus()));
    }
    expect(stops).toEqual(['text', 'exit', 'chat', 'bold', 'part', 'text']);
    expect(await page.run(() => fp.close().then(changed))).toEqual([]);
  });

  test('change their layout in the same frame as the target', async () => {
    await visitTarget(EDITOR, { options, pace: {} });
    const lifted = await page.run(async () => {
      await fp.open().then(fp.close);
      fp.open();
      await probe.scrub(0);
      probe.seek(0.6);
      await probe.frame();
      await new Promise((done) => setTimeout(done));
      return probe.all('[data-fullpage-box]').map(({ id }) => id);
    });
    expect(lifted).toEqual(['bar', 'side', 'target']);
  });

  test('stay on top in real fullscreen', async () => {
    await visitTarget(EDITOR, { options });
    await openByClick({ native: true });
    expect(await page.run(() => ['#bar', '#side', '#chat'].map(probe.isOnTop))).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('dock at the right from right to left', async () => {
    await visitTarget(EDITOR, { options, html: 'dir="rtl"' });
    await page.run(() => fp.open());
    expect(await boxes('#side', '#target')).toEqual([
      [800, 50, 200, 650],
      [0, 50, 800, 650],
    ]);
  });

  test('join and leave when the option changes', async () => {
    await visitTarget(EDITOR);
    await page.run(() => fp.open());
    await page.run(() => fp.update({ companions: '#bar' }));
    await page.until(() => probe.isOnTop('#bar') && probe.box('#target')[1] === 50);
    await page.run(() => fp.update({ companions: undefined }));
    expect(await page.run(() => [probe.covers('#target'), probe.isInert('#bar')])).toEqual([
      true,
      true,
    ]);
  });

  test('a sidebar collapses behind a button in a narrow window', async () => {
    await visitTarget(EDITOR, { options });
    await page.run(() => fp.open());
    await page.resize(500, 700);
    await page.until(() => `${probe.box('#target')}` === '0,50,500,650');
    expect(await page.run(() => probe.isOnTop('#side'))).toBe(false);
    await page.click('button[aria-label=Outline]');
    await page.until(() => probe.isOnTop('#part'));
    await page.press('Escape');
    expect(await page.run(() => [probe.isOnTop('#part'), fp.phase])).toEqual([false, 'open']);
  });

  test('two sidebars on one side each have a button that can be clicked', async () => {
    await page.resize(500, 700);
    await visitTarget(`<nav id="rail" aria-label="Rail" style="width: 150px">Rail</nav>${EDITOR}`, {
      options: { companions: { element: 'nav', dock: 'start' } },
    });
    await page.run(() => fp.open());
    for (const [name, id] of [
      ['Rail', '#rail'],
      ['Outline', '#side'],
    ]) {
      await page.click(`button[aria-label=${name}]`);
      expect(await page.run((id) => getComputedStyle($(id)).visibility, id)).toBe('visible');
      await page.press('Escape');
    }
  });

  chromiumTest('in forced colours, a line sets the drawer off from what it covers', async () => {
    await page.resize(500, 700);
    await visitTarget(EDITOR, { options });
    await page.run(() => fp.open());
    await page.click('button[aria-label=Outline]');
    await page.until(() => probe.isOnTop('#part'));
    await forceColours();
    const pixel = await page.pixels();
    expect([pixel(100, 400), pixel(200, 400), pixel(300, 400)]).toEqual([
      [255, 255, 255],
      [0, 0, 0],
      [255, 255, 255],
    ]);
  });
});

describe('container', () => {
  const SHELL = `<nav style="width: 200px"><button id="menu" onclick="this.textContent = 'Clicked'">Menu</button></nav>
    <main style="flex: 1; overflow: auto"><button id="covered">Covered</button><div id="target">Text</div><div style="height: 2000px"></div></main>`;
  const settings = {
    options: { container: 'main' },
    css: 'body { display: flex; margin: 0; height: 100vh }',
  };

  test('is filled and followed, with only what it covers inert', async () => {
    await visitTarget(SHELL, settings);
    await page.run(() => ((window.changed = probe.remember()), fp.open()));
    expect(await boxes('#target')).toEqual([[200, 0, 800, 700]]);
    expect(await page.run(() => ['#covered', '#menu'].map(probe.isInert))).toEqual([true, false]);
    await page.run(() => void ($('nav').style.width = '80px'));
    await page.until(() => `${probe.box('#target')}` === '80,0,920,700');
    await page.run(() => void ($('nav').style.width = '200px'));
    await page.run(() => probe.steady());
    await page.run(() => fp.close());
    expect(
      await page.run(() => changed().filter((change) => !change.startsWith('markup'))),
    ).toEqual([]);
  });

  test('leaves the navigation usable', async () => {
    await visitTarget(SHELL, settings);
    await page.run(() => fp.open());
    await page.click('#menu');
    expect(await page.run(() => [$('#menu').textContent, fp.phase])).toEqual(['Clicked', 'open']);
    await page.press('Escape');
    await reaches('closed');
  });
});
