import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engine, page, startServer, visitTarget } from '../support/browser.js';
import { QUARTERS } from '../support/pictures.js';

const PLACE =
  'position: absolute; left: 400px; top: 250px; width: 200px; height: 200px; object-fit: cover';
const image = (src = '/picture/1000x700.png') => `<img id="target" src="${src}" style="${PLACE}">`;

/** Every tenth pixel of the window, as the number of the quarter whose colour it has, or a dot. */
async function survey() {
  const colourAt = await page.pixels();
  const quarter = (x, y) =>
    QUARTERS.findIndex((colour) =>
      colour.every((level, channel) => Math.abs(level - colourAt(x, y)[channel]) < 12),
    );
  return Array.from({ length: 70 }, (_, row) =>
    Array.from(
      { length: 100 },
      (_, column) => '.0123'[quarter(column * 10 + 5, row * 10 + 5) + 1],
    ).join(''),
  );
}

/** How many of the picture's pixels lie in each quarter of the window, clockwise from the top left. */
function weigh(rows) {
  const count = (lines, start) =>
    lines
      .map((line) => line.slice(start, start + 50))
      .join('')
      .replaceAll('.', '').length;
  const [top, bottom] = [rows.slice(0, 35), rows.slice(35)];
  return {
    topLeft: count(top, 0),
    topRight: count(top, 50),
    bottomRight: count(bottom, 50),
    bottomLeft: count(bottom, 0),
  };
}

const seek = (fraction) =>
  page.run((fraction) => (probe.seek(fraction), probe.frame().then(probe.frame)), fraction);
const isWarping = () => page.run(() => !!$('canvas[data-fullpage-ignore]'));

/** Opens by a click near the bottom right corner, and holds the motion at its start. */
async function setOff(options) {
  await page.run((options) => {
    fp.update({ effect: lib.warp(options), easing: 'linear', exitButton: false });
    $('#target').onclick = () => (fp.open(), probe.seek(0));
  }, options);
  await page.click([570, 420]);
}

// Headless Firefox has no WebGL.
describe.skipIf(engine === 'firefox')('with WebGL', () => {
  /** Checks that both ends are the real element's pixels, and gives the middle. */
  async function film(options, markup = image()) {
    await visitTarget(markup, { css: ':focus { outline: 0 }' });
    await page.run(() => window.prepare?.());
    const closed = await survey();
    await setOff(options);
    expect(await isWarping()).toBe(true);
    expect(await survey()).toEqual(closed);
    await seek(0.5);
    const middle = await survey();
    await seek(0.9999);
    const end = await survey();
    await page.run(() => (probe.flight().forEach((animation) => animation.finish()), fp.open()));
    expect(await isWarping()).toBe(false);
    expect(end).toEqual(await survey());
    return middle;
  }
  const heaviest = (rows) => {
    const weights = weigh(rows);
    const most = Math.max(...Object.values(weights));
    return Object.keys(weights).filter((name) => weights[name] > most * 0.95);
  };

  test.each([
    [{ type: 'sides', sides: ['left'] }, ['topLeft', 'bottomLeft']],
    [{ type: 'sides', sides: ['bottom'] }, ['bottomRight', 'bottomLeft']],
    [{ type: 'corners', corners: ['top-right'] }, ['topRight']],
    [{ type: 'corners', corners: ['top-left', 'bottom-right'] }, ['topLeft', 'bottomRight']],
    ['closest-corner', ['bottomRight']],
    ['radial', ['bottomRight']],
    [{ type: 'snake', rows: 2 }, ['topLeft']],
  ])('the activation %j leads with %j', async (activation, leading) => {
    expect(heaviest(await film({ activation }))).toEqual(leading);
  });

  const activation = { type: 'sides', sides: ['left'] };
  const heights = (rows) =>
    [
      ...new Set(
        Array.from(
          { length: 100 },
          (_, column) => rows.filter((row) => row[column] !== '.').length,
        ),
      ),
    ].filter(Boolean);

  test('together, it is a rectangle half-way', async () => {
    const middle = await film({ activation, timing: 'together' });
    expect([heights(middle).length, middle[35].replaceAll('.', '').length]).toEqual([1, 60]);
  });

  test('staggered, the last vertices wait until latestStart', async () => {
    const middle = await film({ activation, timing: { type: 'staggered', latestStart: 0.6 } });
    expect(middle[35].slice(58, 62)).toBe('33..');
  });

  test('reversed, the other side leads', async () => {
    expect(
      heaviest(await film({ activation, timing: { type: 'staggered', reverse: true } })),
    ).toEqual(['topRight', 'bottomRight']);
  });

  test('in sections, it has level steps', async () => {
    const middle = await film({ activation, timing: { type: 'sections', sections: 2 } });
    const height = (column) => middle.filter((row) => row[column] !== '.').length;
    expect([height(18), height(55)]).toEqual([height(40), height(62)]);
    expect(height(18)).toBeGreaterThan(height(55) + 10);
  });

  test.each(['x', 'y'])(
    'a flip about %s is edge-on half-way, and ends unmirrored',
    async (axis) => {
      const middle = await film({ timing: 'together', transformation: { type: 'flip', axis } });
      expect(middle.join('').replaceAll('.', '').length).toBeLessThan(100);
    },
  );

  test.each(['wavy', 'simplex'])('%s bends the edges, by its seed', async (type) => {
    const middleOf = (seed) =>
      film({ timing: 'together', transformation: { type, amplitude: 0.1, frequency: 2, seed } });
    const first = await middleOf(1);
    expect(heights(first).length).toBeGreaterThan(4);
    expect(await middleOf(2)).not.toEqual(first);
  });

  test('carries a canvas', async () => {
    const markup = `<canvas id="target" width="1000" height="700" style="${PLACE}"></canvas><img src="/picture/1000x700.png" hidden>
      <script>prepare = () => $('canvas').getContext('2d').drawImage($('img'), 0, 0)</script>`;
    expect(heaviest(await film({}, markup))).toEqual(['bottomRight']);
  });

  test.each([
    ['once', 'webgl', false],
    ['in every frame', 'webgl2', true],
  ])(
    'morphs a WebGL canvas that keeps no drawing buffer, drawn %s',
    async (_, kind, isAnimated) => {
      await visitTarget(`<canvas id="target" width="1000" height="700" style="${PLACE}"></canvas>`);
      await page.run(
        (kind, isAnimated) => {
          const gl = $('canvas').getContext(kind);
          (function draw() {
            gl.clearColor(0, 1, 0, 1);
            gl.clear(gl.COLOR_BUFFER_BIT);
            if (isAnimated) requestAnimationFrame(draw);
          })();
          return probe.steady();
        },
        kind,
        isAnimated,
      );
      // Just after it has been drawn, when it can be read for a moment.
      await page.run(async () => {
        fp.update({ effect: lib.warp(), easing: 'linear' });
        await probe.frame();
        fp.open();
        await probe.scrub(0.5);
      });
      expect([(await page.pixels())(300, 260), await isWarping()]).toEqual([[0, 255, 0], false]);
    },
  );

  test.each(['linkProgram', 'the first paint'])(
    'starts after a set-up that outlasts it, in %s',
    async (where) => {
      await visitTarget(image(), { options: { duration: 1000 } });
      const draws = await page.run(async (where) => {
        const { prototype } = WebGL2RenderingContext;
        const { linkProgram, drawElements } = prototype;
        let draws = 0;
        function stall() {
          for (const end = performance.now() + 1100; performance.now() < end;);
        }
        prototype.linkProgram = function (program) {
          if (where === 'linkProgram') stall();
          else requestAnimationFrame(stall);
          return linkProgram.call(this, program);
        };
        prototype.drawElements = function (...values) {
          const [{ currentTime } = {}] = probe.flight();
          if (currentTime > 0 && currentTime < 1000) draws++;
          return drawElements.apply(this, values);
        };
        fp.update({ effect: lib.warp() });
        await fp.open();
        return draws;
      }, where);
      expect(draws).toBeGreaterThan(1);
    },
  );

  test('carries a video’s frame', async () => {
    await visitTarget(`<video id="target" src="/clip.webm" muted loop style="${PLACE}"></video>`);
    await page.run(() => $('video').play());
    await page.until(() => $('video').currentTime > 0.2);
    await setOff({ timing: 'together' });
    await seek(0.5);
    // The clip shows the test picture, whose top left quarter is red.
    const [red, green] = (await page.pixels())(300, 260);
    expect([await isWarping(), red > 190, green < 80]).toEqual([true, true, true]);
  });

  test('blends from the small picture to the large one', async () => {
    const small = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect width='9' height='9'/></svg>`;
    await visitTarget(
      `<img id="small" src="${small}" style="${PLACE}"><img id="target" src="/picture/1000x700.png" style="${PLACE}">`,
      { options: { origin: '#small' } },
    );
    await setOff({ timing: 'together' });
    const reds = [];
    for (const fraction of [0, 0.25, 0.6]) {
      await seek(fraction);
      reds.push(Math.round((await page.pixels())(450, 300)[0] / 110));
    }
    expect(reds).toEqual([0, 1, 2]);
  });

  test('uses one context, draws nothing at rest, and releases its textures', async () => {
    await visitTarget(image() + image().replace('target', 'other'));
    const counts = await page.run(async () => {
      const counts = {};
      for (const name of ['createProgram', 'createTexture', 'deleteTexture', 'drawElements']) {
        const original = WebGL2RenderingContext.prototype[name];
        WebGL2RenderingContext.prototype[name] = function (...values) {
          counts[name] = (counts[name] ?? 0) + 1;
          return original.apply(this, values);
        };
      }
      for (const controller of [fp, lib.createFullpage($('#other'))]) {
        controller.update({ effect: lib.warp() });
        await controller.open();
        await controller.close();
      }
      await fp.open();
      counts.drawElements = 0;
      await probe.steady();
      return counts;
    });
    expect(counts).toEqual({
      createProgram: 1,
      createTexture: 10,
      deleteTexture: 10,
      drawElements: 0,
    });
  });
});

describe('falls back to morph', () => {
  let elsewhere;
  beforeAll(async () => (elsewhere = await startServer()));
  afterAll(() => elsewhere.close());

  async function expectMorph() {
    await seek(0.5);
    expect([await isWarping(), await page.run(() => probe.visibleBox('#target')[2] > 500)]).toEqual(
      [false, true],
    );
    // A card is just ending its fade.
    const near = QUARTERS[0].map((level) => expect.closeTo(level, -1));
    expect((await page.pixels())(400, 250)).toEqual(near);
  }

  test('with no WebGL', async () => {
    await visitTarget(image());
    if (engine !== 'firefox')
      await page.run(() => void (HTMLCanvasElement.prototype.getContext = () => null));
    await setOff({});
    await expectMorph();
  });

  test('for a picture from another origin', async () => {
    await visitTarget(image(`${elsewhere.origin}/picture/1000x700.png`));
    await setOff({});
    await expectMorph();
  });

  test('for a target that is not media', async () => {
    await visitTarget(`<div id="target" style="${PLACE}; background: rgb(${QUARTERS[0]})"></div>`);
    await setOff({});
    await expectMorph();
  });

  test.skipIf(engine === 'firefox')('when the context is lost in flight', async () => {
    await visitTarget(image(), { options: { duration: 60_000 } });
    await setOff({});
    await page.run(() =>
      $('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
    );
    await page.until(() => !$('canvas'));
    await expectMorph();
  });
});
