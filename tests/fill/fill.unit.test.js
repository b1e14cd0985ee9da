import { expect, test } from 'vitest';
import { nextAttempt } from '../../src/lib/core/fill/judge.js';

const STRETCH = { shape: 'stretch', portion: 1, sizesDrawing: false };
const FIT = { ...STRETCH, shape: 'fit' };
const seen = (width, height, rest) => ({ width, height, spill: 0, cut: 0, ...rest });

/** A drawing of 400 by 200, whose box has become 1000 by 600. */
const outcome = (now, rest) => ({
  tag: 'svg',
  before: seen(400, 200),
  now,
  box: { width: 1000, growth: 400 },
  overflows: false,
  ...rest,
});

test.each([
  ['follows its box', seen(1000, 600), undefined],
  ['takes only the width', seen(1000, 200), 'leave'],
  ['does nothing', seen(400, 200), 'leave'],
  ['keeps its ratio', seen(1000, 500), 'fit'],
  ['draws outside itself', seen(1000, 600, { spill: 90 }), 'fit'],
  ['is cut by the window', seen(1000, 600, { spill: 9, cut: 9 }), 'fit'],
])('a stretched drawing that %s', (_, now, shape) => {
  expect(nextAttempt(STRETCH, outcome(now))?.shape).toBe(shape);
});

test('a drawing that is harmed whatever it gets ends at the size that it had', () => {
  const tried = [];
  const harmed = outcome(seen(1000, 600), { overflows: true });
  for (let next = STRETCH; (next = nextAttempt(next, harmed));)
    tried.push([next.shape, next.portion]);
  expect(tried).toEqual([
    ['fit', 1],
    ['fit', 0.5],
    ['fit', 0],
  ]);
});

test('an SVG is scaled as a picture only while no script changes its viewBox', () => {
  const before = seen(400, 200, { grid: { width: 400, height: 200 } });
  const scaled = { ...FIT, sizesDrawing: true };
  const redrawn = seen(1000, 500, { grid: { width: 1000, height: 200 } });
  expect(nextAttempt(STRETCH, outcome(before, { before }))).toEqual(scaled);
  expect(nextAttempt(scaled, outcome(redrawn, { before }))).toEqual(STRETCH);
});
