// A picture and its caption look in the viewer as they did on the page.
import { describe, expect, test } from 'vitest';
import { chromiumTest, page, server, visitComponent } from '../support/browser.js';
import {
  control,
  escape,
  hasStatus,
  isClosed,
  isOpen,
  photo,
  picture,
  restingBox,
  shown,
  visitGallery,
} from '../support/lightbox.js';
import { drawPicture, QUARTERS } from '../support/pictures.js';

const options = { duration: 0 };
const CAPTION = '[data-lightbox-caption]';
const [WHITE, BLACK] = [Array(3).fill(255), Array(3).fill(0)];

describe('a transparent drawing', () => {
  const DRAWING =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20"><path d="M0 0h15v20H0z"/></svg>';

  test.each([
    ['keeps the white of a plain page', '', [BLACK, WHITE]],
    ['keeps the colour of its card', 'article { background: #fed }', [BLACK, [255, 238, 221]]],
    [
      'keeps a dark theme’s colour and filter',
      'html { background: #123 } article img { filter: invert(1) }',
      [WHITE, [17, 34, 51]],
    ],
    [
      'keeps a background of its own, and a wrapper’s filter',
      'article { filter: invert(1) } article img { background: #00f }',
      [WHITE, [255, 255, 0]],
    ],
    [
      'drops a filter that is a hover effect',
      'article img { filter: contrast(0); transition: filter 1s }',
      [BLACK, WHITE],
    ],
  ])('%s', async (_, css, colours) => {
    server.put('/drawing.svg', DRAWING);
    await visitGallery('<img src="/drawing.svg" width="150">', {
      css,
      options,
    });
    await page.click('img');
    await shown();
    const at = await page.pixels();
    expect([at(250, 350), at(750, 350)]).toEqual(colours);
  });
});

describe('a caption', () => {
  const figure = (caption) => `<figure>${photo('a')}<figcaption>${caption}</figcaption></figure>`;

  async function openCaption(markup, settings) {
    await visitGallery(markup, { options, ...settings });
    await page.click('#a');
    await page.until((caption) => $(caption)?.textContent, CAPTION);
  }

  test('keeps its form, and leaves out what the page hides', async () => {
    await openCaption(
      figure(`<p id="lead"><span class="number">Fig. 1</span> <em>Area</em><br>is
        <math><semantics><msup><mi>r</mi><mn>2</mn></msup><annotation encoding="TeX">r^2</annotation></semantics></math>
        <a id="source" href="/source.html" onclick="window.ran = true">source</a><a class="anchor" href="#a">¶</a></p>
        <span class="faded">faded</span><span hidden>hidden</span><script>0</script><iframe></iframe>`),
      {
        css: '.number { font-weight: 700 } .anchor { visibility: hidden } figure:hover .anchor { visibility: visible } .faded { opacity: 0 } a { color: navy }',
      },
    );
    const seen = await page.run((selector) => {
      const caption = $(selector);
      const style = (part) => getComputedStyle(caption.querySelector(part));
      return {
        text: caption.textContent.replace(/\s+/g, ' ').trim(),
        look: [style('span').fontWeight, style('em').fontStyle, style('a').color],
        kept: ['br', 'math msup'].map((part) => !!caption.querySelector(part)),
        copied: caption.querySelectorAll('[id], [onclick], script, iframe').length,
      };
    }, CAPTION);
    expect(seen).toEqual({
      text: 'Fig. 1 Areais r2 source',
      look: ['700', 'italic', 'rgb(255, 255, 255)'],
      kept: [true, true],
      copied: 0,
    });
    const source = server.put('/source.html', 'The source');
    await page.click(`${CAPTION} a`);
    await page.arrivesAt(source);
  });

  test('closes the viewer for a link within the page, and links no script', async () => {
    await openCaption(
      `${figure('<a href="#note">note</a> <a href=" javascript:void 0">run</a> <a href="mailto:a@example.org">mail</a>')}
      <p id="note" style="margin: 3000px 0">Note</p>`,
    );
    expect(
      await page.run((caption) => probe.all(`${caption} [href]`).map(({ text }) => text), CAPTION),
    ).toEqual(['note', 'mail']);
    await page.click(`${CAPTION} a`);
    await isClosed();
    await page.until(() => location.hash === '#note' && Math.abs(probe.box('#note')[1]) < 2);
  });

  test('is found in the markup that older tools write for a figure', async () => {
    await openCaption(
      `<div class="figure"><div>${photo('a')}</div><p class="title"><strong>Figure 1</strong></p></div>`,
    );
    expect(await page.run((caption) => $(`${caption} strong`).textContent, CAPTION)).toBe(
      'Figure 1',
    );
  });

  test('gets out of the way of a zoomed picture', async () => {
    await openCaption(figure('Dawn'));
    await shown();
    const opacity = () =>
      page.run((caption) => getComputedStyle($(caption).parentNode).opacity, CAPTION);
    for (const [key, expected] of [
      ['=', '0'],
      ['0', '1'],
    ]) {
      await page.press(key);
      await restingBox();
      expect(await opacity()).toBe(expected);
    }
  });

  test('is that of the nearest figure, and data-caption stays text', async () => {
    await openCaption(
      `<figure><figure>${photo('b', 'data-caption="<i>Inner</i>"')}<figcaption><b>No</b></figcaption></figure>
      ${photo('a')}<figcaption><b>Outer</b></figcaption></figure>`,
    );
    const text = () => page.run((caption) => $(caption).textContent.trim(), CAPTION);
    expect(await text()).toBe('Outer');
    await page.press('ArrowLeft');
    expect(await text()).toBe('<i>Inner</i>');
  });
});

describe('the file', () => {
  test.each(['/private.png', '/private'])(
    '%s is asked for with the image’s referrer policy',
    async (path) => {
      server.routes.set(path, (response) =>
        response.req.headers.referer
          ? response.writeHead(403).end()
          : response.writeHead(200, { 'content-type': 'image/png' }).end(drawPicture(1500, 1000)),
      );
      await visitGallery(
        `<a href="${path}" type="image/png"><img referrerpolicy="no-referrer" src="${picture('150x100')}"></a>`,
        { options },
      );
      await page.click('img');
      expect((await shown()).src).toBe(path);
    },
  );

  test('is the page’s own pixels once its blob: address is revoked', async () => {
    await visitGallery(`<img id="blob" width="150">${photo('b')}`, {
      options: { ...options, thumbnails: true },
    });
    await page.run(async (file) => {
      const image = $('#blob');
      image.src = URL.createObjectURL(await (await fetch(file)).blob());
      await image.decode();
      URL.revokeObjectURL(image.src);
    }, picture('600x400'));
    await page.click('#blob');
    await hasStatus('ready');
    expect(await restingBox()).toEqual([200, 120, 600, 400]);
    const [x, y] = await page.locate('[data-index="0"]');
    const at = await page.pixels();
    expect([at(300, 200), at(700, 450), at(x - 10, y - 10)]).toEqual(
      [0, 3, 0].map((n) => QUARTERS[n]),
    );
  });
});

describe('an address that holds a script', () => {
  const SCRIPTED =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"><script>parent.postMessage("ran", "*")</script></svg>';
  const data = encodeURIComponent(SCRIPTED);

  test('is refused as an iframe, and downloads as plain bytes', async () => {
    const frames = [' DATA:image/svg+xml,', 'data:image/SVG+xml;utf8,', 'da\tta:video/x+xml,'].map(
      (start) => ({ type: 'iframe', src: start + data }),
    );
    const list = [...frames, { src: `data:image/svg+xml,${data}` }];
    await visitComponent('Album', { list, download: true, ...options });
    for (const index of frames.keys()) {
      await page.run((index) => void app.show(index), index);
      await hasStatus('failed');
      expect(await page.run(() => !!$('iframe'))).toBe(false);
    }
    await page.press('End');
    await hasStatus('ready');
    expect(await page.until((link) => $(link)?.href, control('download'))).toMatch(
      /^data:application\/octet-stream,/,
    );
  });

  test('cannot run it from a blob: iframe', async () => {
    await visitComponent('Album', options);
    await page.run((svg) => {
      const src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
      addEventListener('message', ({ data }) => (window.heard = data));
      app.change(() => [{ type: 'iframe', src }]);
      app.show(0);
    }, SCRIPTED);
    await hasStatus('ready');
    await escape();
    expect(await page.run(() => window.heard ?? 'nothing')).toBe('nothing');
  });
});

chromiumTest('prints the picture and its caption on one sheet, however it is zoomed', async () => {
  await visitGallery(`${photo('a', 'data-caption="Dawn"')}${photo('b')}<p style="height: 4000px">`);
  await page.click('#a');
  await shown();
  await page.press('=');
  await isOpen();
  const pdf = Buffer.from(await page.tab.pdf()).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  expect(pdf.match(/\/Subtype \/Image\s+\/Width 1500/g)).toHaveLength(1);
  expect(pdf).toContain('/Type /Font');
  await page.tab.emulateMediaType('print');
  const [[, top, width, height], [, captionTop], colour] = await page.run(
    (caption) => [
      probe.box('[data-lightbox-slide=current] img:last-of-type'),
      probe.box(caption),
      getComputedStyle($(caption)).color,
    ],
    CAPTION,
  );
  await page.tab.emulateMediaType();
  expect(width / height).toBeCloseTo(1.5, 1);
  expect(captionTop).toBeGreaterThanOrEqual(top + height);
  expect(colour).toBe('rgb(0, 0, 0)');
});
