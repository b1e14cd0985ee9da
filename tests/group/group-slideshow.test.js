import { expect, test } from 'vitest';
import { page } from '../support/browser.js';
import { button, card, CARDS, openCard, visitGroup } from '../support/group.js';

/** Stands in for long timers, the wake lock and the tab's visibility. */
function installStandIns() {
  const { setTimeout: setReal, clearTimeout: clearReal } = window;
  const timers = new Set();
  let now = 0;
  window.setTimeout = (action, delay, ...values) => {
    if (!(delay >= 2000)) return setReal(action, delay, ...values);
    const timer = { due: now + delay, run: () => action(...values) };
    timers.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => timers.delete(timer) || clearReal(timer);
  window.pass = async (time) => {
    for (const end = now + time; now < end;) {
      now += 1000;
      for (const timer of timers) if (timer.due <= now && timers.delete(timer)) timer.run();
      await new Promise((done) => setReal(done));
    }
    return showing();
  };

  window.locks = new Set();
  async function request() {
    if (window.refusesLocks) throw new DOMException('Low battery', 'NotAllowedError');
    const lock = { release: async () => void locks.delete(lock) };
    locks.add(lock);
    return lock;
  }
  Object.defineProperty(navigator, 'wakeLock', { value: { request }, configurable: true });
  window.setHidden = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    if (value) locks.clear();
    document.dispatchEvent(new Event('visibilitychange'));
  };
}

async function present(body, options) {
  await visitGroup(body, { options });
  await page.run(installStandIns);
  await openCard('a');
}

const pass = (time) => page.run((time) => pass(time), time);
const locksReach = (count) => page.until((count) => locks.size === count, count);

test('plays by itself, pauses by its button, and keeps the screen awake meanwhile', async () => {
  await present(CARDS, { slideshow: true });
  expect([await pass(3000), await pass(1000), await pass(8000)]).toEqual(['a', 'b', 'a']);
  await locksReach(1);

  await page.run(() => setHidden(true));
  expect(await pass(4000)).toBe('a');
  await page.run(() => setHidden(false));
  await locksReach(1);
  expect(await pass(4000)).toBe('b');

  await page.click(button('play'));
  await locksReach(0);
  expect(await pass(8000)).toBe('b');
  expect(await page.run((play) => $(play).ariaLabel, button('play'))).toBe('Start slideshow');
  await page.click(button('play'));
  expect(await pass(4000)).toBe('c');
  await page.run(() => cards.c.close());
  await locksReach(0);
  expect(await pass(8000)).toBe('');
});

test('waits while someone uses the card, and fades its controls when the pointer rests', async () => {
  await present(card('a', '<input>') + card('b') + card('c'), { slideshow: 5000 });
  const controlsReach = (opacity) =>
    page.until(
      (opacity) =>
        ['[data-fullpage-group=bar]', '[data-fullpage-button=exit]'].every(
          (selector) => getComputedStyle($(selector)).opacity === opacity,
        ),
      opacity,
    );
  await pass(4000);
  await page.hover([400, 400]);
  expect(await pass(4000)).toBe('a');
  await controlsReach('0');
  await page.input([['move', 410, 410], ['down']]);
  await controlsReach('1');
  expect(await pass(5000)).toBe('a');
  await page.input([['up']]);
  await page.click('input');
  expect(await pass(10_000)).toBe('a');
  await page.click([400, 400]);
  // A pointer that only lies on the card does not hold it.
  expect([await pass(5000), await pass(5000)]).toEqual(['b', 'c']);
  // The next card's exit button is faded too.
  await controlsReach('0');
});

test('keepAwake holds a lock while open, and does without one that is refused or missing', async () => {
  await present(card('a'), { group: undefined, keepAwake: true });
  await locksReach(1);
  await page.run(() => cards.a.close());
  await locksReach(0);
  for (const spoil of [
    () => void (window.refusesLocks = true),
    () => void Object.defineProperty(navigator, 'wakeLock', { value: undefined }),
  ]) {
    await page.run(spoil);
    await openCard('a');
    expect(await page.run(() => probe.covers('#a'))).toBe(true);
    await page.run(() => cards.a.close());
  }
});
