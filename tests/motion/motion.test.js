import { describe, expect, test } from 'vitest';
import { chromiumTest, expectRoundTrip, page, visitTarget } from '../support/browser.js';

const BOX = 'position: absolute; left: 100px; top: 200px; width: 300px; height: 100px';
const CARD = `<div id="target" style="${BOX}">Text</div>`;

test.each([
  ['a text card', CARD],
  [
    'a chart',
    `<div id="target" style="${BOX}"><canvas style="display: block; width: 100%; height: 100%"></canvas></div>`,
  ],
  [
    'a cropped picture',
    `<img id="target" src="/picture/400x600.png" style="${BOX}; object-fit: cover">`,
  ],
])('grows %s from its box, and no frame stretches it', async (_, markup) => {
  await visitTarget(markup);
  const frames = await page.run(async () => {
    const frames = [];
    fp.open();
    for (const fraction of [0, 0.45, 0.6, 0.75, 1]) {
      await probe.scrub(fraction);
      const { width, height } = $('#target').getBoundingClientRect();
      const { offsetWidth, offsetHeight } = $('#target');
      frames.push({
        visible: probe.visibleBox('#target'),
        stretch: width / offsetWidth / (height / offsetHeight),
      });
    }
    return frames;
  });
  expect(frames[0].visible).toEqual([100, 200, 300, 100]);
  expect(frames[4].visible).toEqual([0, 0, 1000, 700]);
  const widths = frames.map(({ visible }) => visible[2]);
  expect(widths).toEqual([...new Set(widths)].sort((a, b) => a - b));
  for (const { stretch } of frames) expect(stretch).toBeCloseTo(1, 2);
});

test('turns round where it is', async () => {
  await visitTarget(CARD, { pace: {} });
  const { before, after, widths, phases } = await page.run(async () => {
    const phases = probe.record('#target');
    fp.open();
    await probe.scrub(0.5);
    for (const animation of probe.flight()) animation.play();
    const before = probe.visibleBox('#target');
    fp.close();
    const after = probe.visibleBox('#target');
    const widths = [];
    for (; fp.phase !== 'closed'; await probe.frame()) widths.push(probe.visibleBox('#target')[2]);
    return { before, after, widths, phases };
  });
  expect(before[2]).toBeGreaterThan(400);
  expect(after).toEqual(before);
  expect(widths).toEqual(widths.toSorted((a, b) => b - a));
  expect(phases).toEqual(['opening', 'closing', 'closed']);
});

test('asks for no frame while the open layout travels, and can still be scrubbed', async () => {
  await visitTarget(CARD, { pace: { duration: 60_000 } });
  const seen = await page.run(async () => {
    fp.open();
    await probe.scrub(0.7);
    for (const animation of probe.flight()) animation.play();
    await probe.steady();
    const request = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, request(callback));
    for (let frame = 0; frame < 10; frame++) await new Promise(request);
    const running = { requests, width: $('#target').offsetWidth };
    probe.seek(0.1);
    await probe.steady();
    return { running, scrubbed: $('#target').offsetWidth };
  });
  expect(seen).toEqual({ running: { requests: 0, width: 1000 }, scrubbed: 300 });
});

test('asks for no frame while it waits in the page, and still holds its size after a change', async () => {
  await visitTarget('<div id="target" style="width: 300px">Text</div>', {
    pace: { duration: 60_000 },
  });
  const seen = await page.run(async () => {
    const before = $('#target').offsetHeight;
    fp.open();
    await probe.steady();
    const request = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, request(callback));
    for (let frame = 0; frame < 10; frame++) await new Promise(request);
    const whileStill = requests;
    $('#target').append(' and more'.repeat(40));
    await Promise.resolve().then(probe.frame);
    return { whileStill, growth: $('#target').offsetHeight - before };
  });
  expect(seen).toEqual({ whileStill: 0, growth: 0 });
});

test('lets the last of 30 hasty calls win, resolves them all and leaves no trace', async () => {
  await visitTarget(CARD, { pace: {} });
  const result = await page.run(async () => {
    const changed = probe.remember();
    const calls = [];
    for (let call = 0; call < 30; call++) {
      calls.push(call % 2 ? fp.close() : fp.open());
      await new Promise((done) => setTimeout(done, (call * 37) % 91));
    }
    await Promise.all(calls);
    return [fp.phase, changed()];
  });
  expect(result).toEqual(['closed', []]);
});

test('takes a duration and an easing for each direction', async () => {
  await visitTarget(CARD, {
    options: { duration: { open: 120, close: 80 }, easing: { close: 'ease-out' } },
  });
  const timings = await page.run(async () => {
    const read = () =>
      (({ duration, easing }) => [duration, easing])(probe.flight()[0].effect.getTiming());
    const opened = fp.open();
    const opening = read();
    await opened;
    fp.close();
    return [opening, read()];
  });
  expect(timings).toEqual([
    [120, 'ease-in-out'],
    [80, 'ease-out'],
  ]);
});

test('grows from its origin and returns to it, even if it is hidden when closed', async () => {
  await visitTarget(`<button style="${BOX}">Row</button><div id="target" hidden>Details</div>`, {
    options: { origin: 'button' },
  });
  const ends = await page.run(async () => {
    const changed = probe.remember();
    const run = async (motion, fraction) => {
      probe.seek(fraction);
      const box = probe.visibleBox('#target');
      probe.flight().forEach((animation) => animation.finish());
      await motion;
      return box;
    };
    return [await run(fp.open(), 0), await run(fp.close(), 0.9999), changed()];
  });
  expect(ends).toEqual([[100, 200, 300, 100], [100, 200, 300, 100], []]);
});

const roundTripPhases = () =>
  page.run(async () => {
    const phases = probe.record('#target');
    const opened = fp.open();
    const travels = probe.flight().length > 0;
    await opened;
    await fp.close();
    return { travels, phases };
  });
const PHASES = ['opening', 'open', 'closing', 'closed'];

chromiumTest('does not travel under reduced motion, and still fires every event', async () => {
  await page.tab.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await visitTarget(CARD);
  expect(await roundTripPhases()).toEqual({ travels: false, phases: PHASES });
});

test('fires every event on a page that turns off CSS motion', async () => {
  await visitTarget(CARD, { css: '* { transition: none !important; animation: none !important }' });
  expect(await roundTripPhases()).toEqual({ travels: true, phases: PHASES });
});

describe('content that is late', () => {
  /** Stalls the page for longer than the motion, and says how things stand when the layout has changed. */
  const afterStall = (method, where, duration) =>
    page.run(
      async (method, where, duration) => {
        function stall() {
          for (const end = performance.now() + duration * 1.1; performance.now() < end;);
        }
        if (method === 'close') await fp.open();
        const arrival = fp[method]();
        const swapped = new Promise((done) =>
          new MutationObserver(done).observe($('#target'), { attributeFilter: ['popover'] }),
        );
        if (where === 'layout') swapped.then(stall);
        else probe.flight().forEach((it) => (it.startTime = document.timeline.currentTime - 1));
        if (where !== 'layout') stall();
        await swapped;
        // A lifted element gets its fade, and a slow layout shows on the clock, as the frame ends.
        if (method === 'open' || where === 'layout') await new Promise((done) => setTimeout(done));
        const cover = $('[data-fullpage-surfaces] > div > :last-child > :last-child');
        const opacity = +getComputedStyle(method === 'open' ? $('#target') : cover).opacity;
        const seen = [fp.phase, (method === 'open' ? opacity : 1 - opacity) < 0.2];
        await arrival;
        return [...seen, fp.phase];
      },
      method,
      where,
      duration,
    );

  test.each([
    ['open', 'layout', 500, ['opening', true, 'open']],
    ['open', 'script', 500, ['opening', true, 'open']],
    ['close', 'layout', 500, ['closing', true, 'closed']],
    ['close', 'script', 500, ['closing', true, 'closed']],
    ['close', 'script', 50, ['closing', true, 'closed']],
  ])(
    'is still faint after %s() and a %s of over %i ms, and then fades in',
    async (method, where, duration, seen) => {
      await visitTarget(CARD, { pace: { duration } });
      expect(await afterStall(method, where, duration)).toEqual(seen);
    },
  );
});

test.each([
  ['a tall card', 'width: 100px; height: 400px'],
  ['a wide one with round corners', 'width: 700px; border-radius: 30px'],
  ['one that the page has moved', 'transform: translateY(-2px)'],
  ['one on a page that reads from the right', '', 'dir="rtl"'],
])('keeps the content inside the surface, for %s', async (_, style, html) => {
  await visitTarget(`<div id="target" style="${BOX}; ${style}">Text</div>`, { html });
  const [start, closed, margins] = await page.run(async () => {
    const closed = probe.box('#target');
    fp.open();
    probe.seek(0);
    const start = probe.visibleBox('#target');
    await probe.scrub(0.45);
    const [outer, inner] = [probe.visibleBox('#target'), probe.box('#target')];
    const margins = [0, 1].flatMap((axis) => [
      inner[axis] - outer[axis],
      outer[axis] + outer[axis + 2] - inner[axis] - inner[axis + 2],
    ]);
    return [start, closed, margins];
  });
  expect(start).toEqual(closed);
  expect(Math.min(...margins)).toBeGreaterThanOrEqual(-1);
});

test.each(['transform: translateY(-2px)', 'transform: translateZ(0); scale: 1.05; translate: 2px'])(
  'scales the content with the surface, also once turned round, for a card with %s',
  async (style) => {
    await visitTarget(`<div id="target" style="${BOX}; ${style}">Text</div>`);
    const seen = await page.run(async () => {
      const isInside = () => probe.box('#target')[2] <= probe.visibleBox('#target')[2] + 1;
      const arrival = fp.open();
      await probe.scrub(0.45);
      const opening = isInside();
      probe.flight().forEach((animation) => animation.finish());
      await arrival;
      fp.close();
      await probe.scrub(0.9);
      const wasInPage = !$('#target').hasAttribute('data-fullpage-box');
      fp.open();
      await probe.scrub(0.5);
      return [opening, wasInPage, isInside()];
    });
    expect(seen).toEqual([true, true, true]);
  },
);

test.each(['ease', 'cubic-bezier(0.2, 0, 0, 1.3)', 'linear(0, 0.8, 1)'])(
  'retraces its way when it is turned round, with the easing %s',
  async (easing) => {
    await visitTarget(CARD, { options: { easing, duration: { open: 40_000, close: 20_000 } } });
    const [there, back] = await page.run(() => {
      const widthAfter = (time) => {
        for (const it of probe.flight()) it.currentTime += time * it.playbackRate;
        return probe.visibleBox('#target')[2];
      };
      fp.open();
      const there = [widthAfter(4000), widthAfter(8000)];
      fp.close();
      return [there, [widthAfter(0), widthAfter(4000)].reverse()];
    });
    expect(back).toEqual(there);
  },
);

test.each([
  ['a missing animation', '[element.animate({ opacity: [0, 0] }, { fill: "both" }), undefined]'],
  ['one animation', 'element.animate({ opacity: [0, 0] }, { fill: "both" })'],
  ['nothing', 'undefined'],
  ['a promise', 'Promise.resolve([])'],
  [
    'an endless animation',
    '[element.animate({ opacity: [0, 1] }, { duration: 1, iterations: Infinity })]',
  ],
  ['an animation with no effect', '[new Animation()]'],
  ['an animation with no timeline', '[new Animation(new KeyframeEffect(element, null), null)]'],
  ['by throwing', 'missing()'],
])('reports an effect that returns %s, and still opens and closes', async (_, result) => {
  await visitTarget(CARD);
  await page.run(`() => fp.update({ effect: ({ element }) => ${result} })`);
  await expectRoundTrip();
  expect(await page.run(() => probe.errors.splice(0))).toHaveLength(2);
});
