// The viewer over markup that is rendered again while it is open.
import { expect, test } from 'vitest';
import { page, visitComponent } from '../support/browser.js';
import {
  control,
  counter,
  escape,
  FRAME,
  isClosed,
  picture,
  restingBox,
  shown,
  shows,
} from '../support/lightbox.js';

const image = (alt) => `<p><img alt="${alt}" width="90" src="${picture('600x400', `-${alt}`)}">`;
const diagram = (height) =>
  `<div class="mermaid"><svg viewBox="0 0 300 ${height}" width="300"><rect width="300" height="${height}" fill="red"/></svg></div>`;
const PENDING = '<div class="mermaid">graph TD</div>';

const write = (html) => page.run((html) => (app.write(html), lib.tick()), html);
const ratio = async () => {
  const [, , width, height] = await restingBox();
  return +(width / height).toFixed(1);
};

async function openIn(html, where, options) {
  await visitComponent('StreamedGallery', options);
  await write(html);
  await page.click(where);
  await restingBox();
}

/** Writes one version a frame. Gives what the same open slide showed in those frames. */
const stream = (versions) =>
  page.run(
    async (versions, selector) => {
      const frame = $(selector);
      const seen = new Set();
      for (const html of versions) {
        app.write(html);
        await probe.frame();
        const content = frame.querySelector('svg,img:last-of-type');
        const isOpen = frame === $(selector) && frame.closest('[data-fullpage=open]');
        seen.add(isOpen ? (content.alt ?? content.getAttribute('viewBox')) : 'closed');
      }
      return [...seen];
    },
    versions,
    FRAME,
  );

test.each([{}, { group: false }])('a picture stays open and zoomed, with %j', async (options) => {
  await openIn(image('a') + image('b'), '[alt=b]', options);
  await shown();
  await page.press('=');
  const zoomed = await restingBox();
  const tokens = ['One', 'One two', image('c')].map((rest) => image('a') + image('b') + rest);
  expect(await stream([...tokens, image('z') + tokens[2]])).toEqual(['b']);
  expect(await restingBox()).toEqual(zoomed);
  await escape();
  expect(await page.run(() => document.activeElement.alt)).toBe('b');
});

test('a diagram follows at its new size, also through frames in which it is not drawn', async () => {
  await openIn(image('a') + diagram(100), 'svg');
  const versions = [diagram(150), PENDING, PENDING + image('b'), diagram(300) + image('b')];
  expect(await stream(versions.map((rest) => image('a') + rest))).toEqual([
    '0 0 300 150',
    '0 0 300 300',
  ]);
  expect([await ratio(), await counter()]).toEqual([1, '2 of 3']);
  expect(await page.run(() => app.slides)).toEqual([1]);
});

test('a click opens a diagram that is replaced between the press and the release', async () => {
  await openIn(diagram(100), 'svg');
  await escape();
  await page.hover('svg');
  await page.input([['down']]);
  await write(diagram(150));
  await page.input([['up']]);
  expect(await ratio()).toBe(2);
});

test('a diagram that is redrawn in place follows too', async () => {
  await openIn(diagram(100), 'svg');
  await page.run(() => $('article svg').setAttribute('viewBox', '0 0 300 600'));
  expect(await ratio()).toBe(0.5);
});

test('the viewer closes when the diagram does not come back', async () => {
  await openIn(diagram(100), 'svg');
  await write('<p>Another answer</p>');
  expect(await isClosed()).toBe(true);
});

test('a token takes measurements in proportion to the pictures', async () => {
  async function measurements(count) {
    const html = Array.from({ length: count }, (_, at) => image(at % 3) + diagram(100)).join('');
    await openIn(html, 'img');
    return page.run(async (html) => {
      let calls = 0;
      for (const name of ['getBoundingClientRect', 'closest', 'matches']) {
        const original = Element.prototype[name];
        Element.prototype[name] = function (...values) {
          calls++;
          return original.apply(this, values);
        };
      }
      app.write(`${html} more`);
      await lib.tick();
      return calls;
    }, html);
  }
  expect((await measurements(200)) / (await measurements(20))).toBeLessThan(11);
});

test('the attachment renders toolbar and caption snippets, in their component’s context', async () => {
  await openIn(image('a') + image('b'), '[alt=b]', { hasSnippets: true });
  const text = (selector) => page.run((selector) => $(selector).textContent.trim(), selector);
  expect([await text('[data-lightbox-caption]'), await text('#first')]).toEqual(['b, 1/2', 'dark']);
  await page.click('#first');
  await shows('a');
  expect(await text('[data-lightbox-caption]')).toBe('a, 0/2');
});

test('a diagram downloads as an SVG file', async () => {
  await openIn(diagram(100), 'svg', { download: true });
  await page.locate(control('download'));
  const saved = await page.run(async (selector) => {
    const { href, download } = $(selector);
    const text = await (await fetch(href)).text();
    const { documentElement: svg } = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [download, svg instanceof SVGSVGElement, svg.firstChild.style.fill];
  }, control('download'));
  expect(saved).toEqual(['image.svg', true, 'rgb(255, 0, 0)']);
});
