import { expect, test } from 'vitest';
import { recogniseGestures } from '../../src/lib/lightbox/gestures/gestures.js';
import { countBursts } from '../../src/lib/lightbox/gestures/wheel-burst.js';

function play(...steps) {
  const heard = [];
  const motion = (name) => {
    heard.push(name);
    return {
      move: ({ x, y }, factor) => heard.push(`move ${x} ${y} ${factor}`),
      end: ({ x }) => heard.push(`end ${x}`),
    };
  };
  const gestures = recogniseGestures({
    ondrag: (isAcross) => motion(isAcross ? 'across' : 'down'),
    onpinch: () => motion('pinch'),
    ontap: () => heard.push('tap'),
  });
  for (const [type, id, x, y, time = 0, isCancelled] of steps)
    gestures[type]({ pointerId: id, x, y, timeStamp: time }, isCancelled);
  return heard;
}

test('a shaky press is a tap, unless it is cancelled', () => {
  expect(play(['down', 1, 0, 0], ['move', 1, 3, 3], ['up', 1, 3, 3])).toEqual(['tap']);
  expect(play(['down', 1, 0, 0], ['up', 1, 0, 0, 0, true])).toEqual([]);
});

test('a drag ends with its recent velocity, and with none after a pause', () => {
  const drag = [
    ['down', 1, 0, 0],
    ['move', 1, 20, 0, 10],
    ['move', 1, 60, 0, 30],
  ];
  expect(play(...drag, ['up', 1, 60, 0, 30])).toEqual([
    'across',
    'move 20 0 1',
    'move 60 0 1',
    'end 2',
  ]);
  expect(play(...drag, ['up', 1, 60, 0, 400]).at(-1)).toBe('end 0');
});

test('a second finger makes a pinch, a third is ignored, and the last one up is no tap', () => {
  const heard = play(
    ['down', 1, 0, 0],
    ['down', 2, 100, 0],
    ['down', 3, 9, 9],
    ['move', 2, 200, 0],
    ['up', 3, 9, 9],
    ['up', 2, 200, 0],
    ['up', 1, 0, 0],
  );
  expect(heard).toEqual(['pinch', 'move 50 0 2', 'end 0']);
});

test('a wheel steps once for each burst', () => {
  const step = countBursts();
  expect(
    [
      [20, 0],
      [30, 16],
      [90, 32],
      [90, 200],
      [-90, 900],
    ].map((event) => step(...event)),
  ).toEqual([0, 1, 0, 0, -1]);
});

test('the finger that stays after a pinch that closes starts nothing', () => {
  const heard = [];
  const gestures = recogniseGestures({
    onpinch: () => ({ move() {}, end: () => true }),
    ondrag: () => heard.push('drag'),
    ontap: () => heard.push('tap'),
  });
  for (const [type, id, x] of [
    ['down', 1, 0],
    ['down', 2, 99],
    ['up', 2, 20],
    ['move', 1, 40],
    ['up', 1, 40],
  ])
    gestures[type]({ pointerId: id, x, y: 0, timeStamp: 0 });
  expect(heard).toEqual([]);
});
