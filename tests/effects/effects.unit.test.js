import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  fromQuery,
  DEFAULTS,
  NAMES,
  PRESETS,
  toQuery,
} from '../../src/demo/playground/settings.js';
import { toOptions } from '../../src/demo/playground/recipe.js';
import { fade, morph, reveal, spring, warp } from '../../src/lib/effects/index.js';
import { settingsOf } from '../../src/lib/effects/warp/options.js';
import { planPlane, SPOTS } from '../../src/lib/effects/warp/plane.js';

const share = fc.integer({ min: 0, max: 95 }).map((percent) => percent / 100);

test('every warp starts on one box and ends on the other, and no vertex goes back', () => {
  const options = fc.record({
    activation: fc.constantFrom('sides', 'corners', 'closest-corner', 'radial', 'snake'),
    timing: fc.oneof(
      fc.constant('together'),
      fc.record({ type: fc.constant('staggered'), latestStart: share, reverse: fc.boolean() }),
      fc.record({ type: fc.constant('sections'), sections: fc.integer({ min: 1, max: 32 }) }),
    ),
    transformation: fc.constantFrom('none', 'wavy', 'simplex'),
  });
  const [from, to] = [
    { x: 10, y: 20, width: 30, height: 40 },
    { x: 0, y: 0, width: 900, height: 600 },
  ];
  const strayFrom = (box, vertices) =>
    Math.max(
      ...SPOTS.map(({ x, y }, at) =>
        Math.hypot(
          vertices[at * 3] - box.x - x * box.width,
          vertices[at * 3 + 1] - box.y - y * box.height,
        ),
      ),
    );
  fc.assert(
    fc.property(options, share, share, (options, x, progress) => {
      const verticesAt = planPlane(settingsOf(options), from, to, { x, y: 0.3 });
      expect(strayFrom(from, verticesAt(0))).toBeLessThan(0.01);
      expect(strayFrom(to, verticesAt(1))).toBeLessThan(0.01);
      const earlier = verticesAt(progress).slice();
      expect(
        verticesAt(progress + 0.05).every((value, at) => at % 3 < 2 || value >= earlier[at]),
      ).toBe(true);
    }),
    { seed: 99, numRuns: 60 },
  );
});

test('a spring goes from 0 to 1, and overshoots only with bounce', () => {
  const points = (bounce) => spring({ bounce }).slice(7, -1).split(',').map(Number);
  expect([points(0)[0], Math.max(...points(0)), points(0.5).at(-1)]).toEqual([0, 1, 1]);
  expect(Math.max(...points(0.5))).toBeCloseTo(1.163, 1);
});

test.each([
  [
    () => morph({ content: 'zoom' }),
    `"content" must be one of 'auto', 'scale', 'clip', not 'zoom'`,
  ],
  [() => fade({ size: 1 }), "not 'size'"],
  [() => reveal({ layers: 'red' }), '"layers" must be an array of CSS colours'],
  [
    () => warp({ timing: { type: 'staggered', latestStart: 1 } }),
    'latestStart: a number from 0 to 0.99',
  ],
  [() => warp({ activation: 'toString' }), '"activation" must be one of'],
  [() => spring({ bounce: 2 }), '"bounce" must be a number from 0 to 0.9'],
])('a wrong option is named in a TypeError: %s', (make, message) => {
  expect(make).toThrow(TypeError);
  expect(make).toThrow(message);
});

test.each(Object.keys(PRESETS))('the preset %s survives the address', (name) => {
  const settings = { ...DEFAULTS, ...PRESETS[name] };
  expect(fromQuery(toQuery(settings))).toEqual(settings);
});

test('any damaged address gives settings that the library accepts', () => {
  const value = fc.oneof(
    fc.string(),
    fc.double().map(String),
    fc.constantFrom('reveal', 'spring', 'sections', 'snake', 'wavy', '1.5'),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...NAMES), value)), (pairs) => {
      expect(toOptions(fromQuery(pairs.map((pair) => pair.join('=')).join('&'))).effect).toBeTypeOf(
        'function',
      );
    }),
    { seed: 7 },
  );
});
