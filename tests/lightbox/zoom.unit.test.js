import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveLength } from '../../src/lib/dom/geometry.js';
import { alignPicture, placePicture, unfoldKeyframes } from '../../src/lib/core/motion/unfold.js';
import {
  constrain,
  resist,
  restingView,
  rubberBand,
  zoomAbout,
} from '../../src/lib/lightbox/gestures/zoom.js';

const between = (min, max) =>
  fc.integer({ min: min * 8, max: max * 8 }).map((eighths) => eighths / 8);
const point = fc.record({ x: between(-2000, 2000), y: between(-2000, 2000) });
const size = fc.record({ width: between(10, 6000), height: between(10, 6000) });
const box = fc.tuple(point, size).map((parts) => Object.assign({}, ...parts));
const position = fc.tuple(between(0, 100), between(0, 100)).map(([x, y]) => `${x}% ${y}%`);

const always = (...given) => fc.assert(fc.property(...given), { seed: 4711, numRuns: 300 });
const ratio = ({ width, height }) => width / height;
const holds = (outer, inner) =>
  [
    ['x', 'width'],
    ['y', 'height'],
  ].every(
    ([start, length]) =>
      inner[start] > outer[start] - 1e-6 &&
      inner[start] + inner[length] < outer[start] + outer[length] + 1e-6,
  );

test('a picture is never stretched: cover fills its frame, and contain stays inside', () => {
  always(size, box, position, (picture, frame, position) => {
    const [cover, contain] = ['cover', 'contain'].map((fit) =>
      placePicture(picture, { ...frame, fit, position }),
    );
    expect(ratio(cover)).toBeCloseTo(ratio(picture));
    expect(ratio(contain)).toBeCloseTo(ratio(picture));
    expect([holds(cover, frame), holds(frame, contain)]).toEqual([true, true]);
  });
});

test('a crop starts as exactly its thumbnail', () => {
  always(box, box, position, (thumbnail, to, position) => {
    const from = { ...thumbnail, radii: [0], fit: 'cover', position };
    const [{ transform, clipPath }] = unfoldKeyframes(from, to, alignPicture(to, from, to));
    const numbers = (text) => text.match(/-?[\d.]+(e[+-]\d+)?/g).map(Number);
    const [[x, y, scale], [top, right, bottom, left]] = [transform, clipPath].map(numbers);
    const seen = {
      x: to.x + x + left * scale,
      y: to.y + y + top * scale,
      width: (to.width - left - right) * scale,
      height: (to.height - top - bottom) * scale,
    };
    for (const key in seen) expect(seen[key]).toBeCloseTo(thumbnail[key]);
  });
});

test('a resting picture keeps its ratio, fits across, and is not enlarged', () => {
  always(size, box, (file, area) => {
    const rest = restingView(file, area);
    expect(ratio(rest)).toBeCloseTo(ratio(file));
    expect(rest.width).toBeLessThan(Math.min(area.width, file.width) + 1e-6);
    expect(holds(area, rest) || file.height > file.width * 3).toBe(true);
  });
});

test('zooming keeps the same spot under the pointer', () => {
  always(box, point, between(10, 9000), (view, pointer, width) => {
    const zoomed = zoomAbout(view, pointer, width);
    expect((pointer.x - zoomed.x) / zoomed.width).toBeCloseTo((pointer.x - view.x) / view.width);
    expect((pointer.y - zoomed.y) / zoomed.height).toBeCloseTo((pointer.y - view.y) / view.height);
  });
});

test('a confined view is centred or leaves no gap, and stays put when confined again', () => {
  always(box, box, (view, area) => {
    const held = constrain(view, area);
    const [before, after] = [held.x - area.x, area.x + area.width - held.x - held.width];
    if (view.width <= area.width) expect(before).toBeCloseTo(after);
    else expect(Math.max(before, after)).toBeLessThan(1e-6);
    expect(constrain(held, area)).toEqual(held);
    expect(rubberBand(held, area)).toEqual(held);
  });
});

test('a soft edge gives more for a longer pull, but less than it, and never its whole reach', () => {
  always(between(1, 9000), between(1, 900), (pull, reach) => {
    expect(resist(pull + 1, reach)).toBeGreaterThan(resist(pull, reach));
    expect(resist(pull, reach)).toBeLessThan(Math.min(pull, reach));
    expect(resist(-pull, reach)).toBe(-resist(pull, reach));
  });
});

test.each([
  ['12px', 12],
  ['25%', 50],
  ['calc(100% - 12px)', 188],
  ['-1e+1px', -10],
])('resolves %s of 200 to %d', (length, expected) => {
  expect(resolveLength(length, 200)).toBe(expected);
});
