// The lightbox over what real diagram, maths, carousel and lazy-loading libraries leave in a page.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { page, server } from '../../support/browser.js';
import {
  counter,
  escape,
  FRAME,
  isClosed,
  isOpen,
  picture,
  restingBox,
  shown,
  VIEWER,
  visitGallery,
} from '../../support/lightbox.js';
import { installPackages } from '../../support/packages.js';
import { inRoot } from '../../support/paths.js';

const FOLDER = inRoot('tests/libraries/lightbox');
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const options = { duration: 0 };

beforeAll(() => {
  installPackages(FOLDER);
});

/** Serves files of the libraries, and gives the tags that load them. */
const tagsFor = (...files) =>
  files
    .map((file) => {
      const address = server.put(`/${file}`, readFileSync(`${FOLDER}/node_modules/${file}`));
      return file.endsWith('.css')
        ? `<link rel="stylesheet" href="${address}">`
        : `<script charset="utf-8" src="${address}"></script>`;
    })
    .join('');

const DIAGRAMS = [
  `flowchart LR
    A[Write <b>text</b>] -->|then| B{Good?}
    B -.-> C([Publish])
    style B fill:#fc9
    click C "#end"`,
  `sequenceDiagram
    autonumber
    Reader->>Page: Click
    Note over Page: It grows
    Page-->>Reader: Diagram`,
];

/** What decides how each part of a diagram is drawn, with its box as a share of the whole. */
function describeDiagram(selector) {
  const svg = $(selector);
  const { e: left, f: top, a: scale } = svg.getScreenCTM();
  const markerOf = (style) => {
    const id = style.markerEnd.match(/#([^"')]+)/)?.[1];
    const marker = id && document.getElementById(id);
    return marker && [svg.contains(marker), getComputedStyle(marker.firstElementChild).fill];
  };
  return [...svg.querySelectorAll('path,rect,polygon,line,text,p,b')]
    .filter((part) => !part.closest('defs,marker'))
    .map((part) => {
      const style = getComputedStyle(part);
      const { x, y, width } = part.getBoundingClientRect();
      return {
        look: [
          ...['fill', 'stroke', 'strokeDasharray', 'color', 'fontSize', 'fontWeight'].map(
            (name) => style[name],
          ),
          style.backgroundColor,
          markerOf(style),
          part.textContent,
        ],
        place: [(x - left) / scale, (y - top) / scale, width / scale],
      };
    });
}

test('Mermaid’s diagrams open as they are on the page, and their links work', async () => {
  await visitGallery('<div></div><div></div><p id="end">End</p>', {
    head: tagsFor('mermaid/dist/mermaid.min.js'),
    options: { ...options, selector: 'img, svg', thumbnails: true },
  });
  await page.run(async (sources) => {
    for (const [index, box] of probe.all('article > div').entries())
      box.innerHTML = (await mermaid.render(`diagram-${index}`, sources[index])).svg;
  }, DIAGRAMS);
  const markup = await page.run(() => $('article').innerHTML);

  await page.click('#diagram-0 .node');
  for (const index of DIAGRAMS.keys()) {
    await restingBox();
    expect(await counter()).toBe(`${index + 1} of 2`);
    const original = await page.run(describeDiagram, `#diagram-${index}`);
    const copy = await page.run(describeDiagram, `${FRAME} svg`);
    expect(copy.map(({ look }) => look)).toEqual(original.map(({ look }) => look));
    const shifts = copy.flatMap(({ place }, part) =>
      place.map((length, side) => Math.abs(length - original[part].place[side])),
    );
    expect(shifts.length).toBeGreaterThan(20);
    expect(Math.max(...shifts)).toBeLessThan(3);
    await page.press('ArrowRight');
  }
  await page.press('Home');
  await page.click(`${FRAME} a`);
  await isClosed();
  await page.until(() => location.hash === '#end');
  expect(await page.run(() => $('article').innerHTML)).toBe(markup);

  await page.run(() => void (location.hash = ''));
  await page.click('#diagram-0 a');
  expect(await page.run((viewer) => [location.hash, !!$(viewer)], VIEWER)).toEqual(['#end', false]);
});

test('a KaTeX formula in a caption is there once, and its drawn parts are no slides', async () => {
  await visitGallery(
    `<figure><img src="${picture('300x200')}"><figcaption>Side <span></span></figcaption></figure>
    <p></p>`,
    {
      head: tagsFor('katex/dist/katex.min.js', 'katex/dist/katex.min.css'),
      options: { ...options, selector: 'img, svg' },
    },
  );
  await page.run(() => ['span', 'p'].forEach((box) => katex.render('\\sqrt{x}', $(box))));
  await page.click('img');
  await page.until(() => $('[data-lightbox-caption] msqrt'));
  expect(await page.run(() => $('[data-lightbox-caption]').textContent)).toBe('Side x');
  expect(await counter()).toBe('');
});

const FILES = ['a', 'b', 'c'].map((name) => picture('900x600', `-${name}`));
const each = (markup) => FILES.map(markup).join('');

test.each([
  [
    'Swiper’s loop, with lazy slides',
    ['swiper/swiper-bundle.min.js', 'swiper/swiper-bundle.min.css'],
    `<div class="swiper"><div class="swiper-wrapper">
      ${each((file) => `<div class="swiper-slide"><img class="swiper-lazy" data-src="${file}"></div>`)}
    </div></div>`,
    () => void new Swiper('.swiper', { loop: true, lazy: true, preloadImages: false }),
  ],
  [
    'Slick’s loop, with lazy slides',
    [
      'jquery/dist/jquery.min.js',
      'slick-carousel/slick/slick.js',
      'slick-carousel/slick/slick.css',
    ],
    `<div id="slick">${each((file) => `<div><img data-lazy="${file}"></div>`)}</div>`,
    () => void jQuery('#slick').slick({ lazyLoad: 'ondemand' }),
  ],
  [
    'lazysizes',
    ['lazysizes/lazysizes.min.js'],
    each(
      (file) =>
        `<p><img class="lazyload" src="${PIXEL}" data-sizes="auto" data-srcset="${file} 900w"></p>`,
    ),
    () => lazySizes.loader.checkElems(),
  ],
  [
    'lozad',
    ['lozad/dist/lozad.min.js'],
    each((file) => `<p><img class="lozad" data-src="${file}"></p>`),
    () => lozad().observe(),
  ],
])('finds one slide and one real file for each picture of %s', async (_, files, markup, start) => {
  await visitGallery(markup, {
    // jQuery takes the name of the probe's own `$`.
    head: `${tagsFor(...files)}<script>window.jQuery?.noConflict()</script>`,
    css: 'article { width: 300px } article img { width: 300px } article p { margin-bottom: 4000px }',
    options: { ...options, thumbnails: true },
  });
  await page.run(start);
  await page.until(() => document.elementFromPoint(150, 100).naturalWidth > 1);
  await page.click([150, 100]);
  await isOpen();
  expect(await counter()).toBe('1 of 3');
  for (const file of FILES) {
    expect((await shown()).src).toBe(file);
    await page.press('ArrowRight');
  }
  const strip = await page.run(() =>
    probe.all('[data-lightbox-strip] img').map(({ src }) => src.replace(location.origin, '')),
  );
  expect(strip).toEqual(FILES);
  await escape();
});
