import { describe, expect, test } from 'vitest';
import { chromiumTest, expectRoundTrip, page, visitTarget } from '../support/browser.js';
import {
  FRAME,
  hasStatus,
  holdNextFlight,
  isClosed,
  LANDSCAPE,
  photo,
  shown,
  visitGallery,
} from '../support/lightbox.js';

const BOX =
  'position: absolute; left: 100px; top: 200px; width: 300px; height: 100px; background: lime';
const CARD = `<div id="target" style="${BOX}"><p style="margin: 0">Text</p></div>`;
const [PAGE, CONTENT, RED, BLUE] = [
  [255, 255, 255],
  [0, 255, 0],
  [255, 0, 0],
  [0, 0, 255],
];

async function visitWith([name, options], markup = CARD) {
  await visitTarget(markup, { options: { easing: 'linear', exitButton: false } });
  await page.run(
    (name, options) => fp.update({ effect: lib[name](options ?? undefined) }),
    name,
    options,
  );
}

const holdAt = (fraction) => page.run((fraction) => (fp.open(), probe.scrub(fraction)), fraction);

describe.each([
  ['morph'],
  ['resize'],
  ['fade'],
  ['reveal'],
  ['reveal', { from: 'top-right', layers: ['red', 'blue'] }],
  ['warp'],
])('%s %j', (...effect) => {
  const picture = `<p>Before</p><img id="target" src="/picture/600x400.png" style="width: 200px; height: 200px; object-fit: cover"><p>After</p>`;

  test('makes a clean round trip, and turns round in flight without a trace', async () => {
    await visitWith(effect, effect[0] === 'warp' || effect[0] === 'resize' ? picture : CARD);
    await expectRoundTrip();
    const result = await page.run(async () => {
      const changed = probe.remember();
      fp.open();
      const animations = probe.flight();
      for (const animation of animations) animation.currentTime = 35;
      const closed = fp.close();
      const turned = probe.flight().some((animation) => animations.includes(animation));
      await closed;
      return [animations.length > 0, turned, changed()];
    });
    expect(result).toEqual([true, true, []]);
  });

  test('works in the lightbox', async () => {
    await visitGallery(photo('a'));
    await page.run(
      (name, options) => {
        gallery.update({ effect: lib[name](options ?? undefined) });
        $('#a').focus();
        window.changed = probe.remember();
      },
      ...effect,
    );
    await holdNextFlight();
    await page.press('Enter');
    await hasStatus('ready');
    const moved = await page.run(
      (frame) => probe.flight().some(({ effect }) => effect.target === $(frame)),
      FRAME,
    );
    await page.run(() => probe.flight().forEach((animation) => animation.finish()));
    expect([moved, (await shown()).box]).toEqual([true, LANDSCAPE]);
    await page.press('Escape');
    await isClosed();
    expect(await page.run(() => changed())).toEqual([]);
  });

  chromiumTest('yields to reduced motion', async () => {
    await page.tab.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await visitWith(effect, picture);
    expect(
      await page.run(() => (fp.open(), [probe.flight().length, !!$('[data-fullpage-ignore]')])),
    ).toEqual([0, false]);
  });
});

test('resize() really lays the box out on the way', async () => {
  await visitWith(['resize']);
  await holdAt(0.5);
  expect(await page.run(() => [probe.box('#target'), $('p').offsetWidth])).toEqual([
    [50, 100, 650, 400],
    650 - 2 * 24,
  ]);
});

test('fade() shows the page through it on the way', async () => {
  await visitWith(['fade']);
  await holdAt(0.5);
  const [red, green] = (await page.pixels())(700, 500);
  expect([Math.abs(red - 128) < 3, green]).toEqual([true, 255]);
});

describe('reveal()', () => {
  const CORNERS = [
    [100, 100],
    [900, 100],
    [100, 600],
    [900, 600],
  ];

  test.each([
    ['left', '1010'],
    ['right', '0101'],
    ['top', '1100'],
    ['bottom', '0011'],
    ['top-left', '1000'],
    ['bottom-right', '0001'],
  ])('wipes from the %s while the content stands still', async (from, expected) => {
    await visitWith(['reveal', { from }]);
    await holdAt(0.4);
    const colourAt = await page.pixels();
    expect(CORNERS.map((corner) => colourAt(...corner))).toEqual(
      [...expected].map((bit) => (+bit ? CONTENT : PAGE)),
    );
    expect(await page.run(() => probe.box('p').slice(0, 2))).toEqual([24, 24]);
  });

  test.each([
    ['two translations with a wrapper', CARD, ['translate', 'translate']],
    [
      'a clip without one',
      `<div id="target" style="${BOX}">Text <b>and more</b></div>`,
      ['clipPath'],
    ],
  ])('uses %s', async (_, markup, expected) => {
    await visitWith(['reveal'], markup);
    await holdAt(0.5);
    const properties = await page.run(() =>
      probe
        .flight()
        .filter(({ effect }) => $('#target').contains(effect.target))
        .flatMap(({ effect }) =>
          ['translate', 'clipPath'].filter((name) => name in effect.getKeyframes()[0]),
        ),
    );
    expect(properties).toEqual(expected);
  });

  test('sends its layers ahead, the first one leading', async () => {
    await visitWith(['reveal', { layers: ['red', 'blue'] }]);
    await holdAt(0.5);
    const colourAt = await page.pixels();
    expect([200, 440, 560, 800].map((x) => colourAt(x, 500))).toEqual([CONTENT, BLUE, RED, PAGE]);
  });
});

test('a spring easing overshoots, and lands', async () => {
  await visitTarget(CARD);
  const tops = await page.run(async () => {
    const tops = [];
    fp.update({ easing: lib.spring({ bounce: 0.5 }) });
    fp.open();
    for (const fraction of [0, 0.26, 1]) {
      await probe.scrub(fraction);
      tops.push(Math.sign(probe.box('#target')[1]));
    }
    return tops;
  });
  expect(tops).toEqual([1, -1, 0]);
});

test('plays an effect of the user’s own, and tells it when to clean up', async () => {
  await visitTarget(CARD, { options: { easing: 'linear' } });
  const result = await page.run(async () => {
    const seen = {};
    fp.update({
      effect({ element, from, to, progress, signal }) {
        Object.assign(seen, { widths: [from.width, to.width], progress, signal });
        return [element.animate({ rotate: ['90deg', '0deg'] })];
      },
    });
    fp.open();
    probe.seek(0.5);
    const midway = [getComputedStyle($('#target')).rotate, seen.progress(), seen.signal.aborted];
    fp.destroy();
    return [seen.widths, midway, seen.signal.aborted];
  });
  expect(result).toEqual([[300, 1000], ['45deg', 0.5, false], true]);
});
