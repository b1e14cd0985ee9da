import { expect, test } from 'vitest';
import { engine, page } from '../support/browser.js';
import { card, CARDS, openCard, openIds, shows, visitGroup } from '../support/group.js';

const BUSY_CARD = card(
  'a',
  `<input id="field"><div id="editor" contenteditable>Text</div>
  <input id="range" type="range"><div id="tab" role="tablist" tabindex="0">Tabs</div>
  <div id="map" tabindex="0" style="height: 80px; touch-action: none">Map</div>
  <div id="drawing" style="height: 80px">Drawing</div>
  <div id="wide" tabindex="0" style="overflow: auto"><p style="width: 4000px">Wide</p></div>
  <button id="plain">Plain</button>`,
);

/** Real touch in Chromium. The other engines' drivers have none, and get its events alone. */
async function swipe([x, y], across, down = 0) {
  const points = [0, 1, 2, 3, 4].map((step) => ({
    x: x + (across * step) / 4,
    y: y + (down * step) / 4,
  }));
  if (engine === 'chromium') {
    const session = await page.tab.createCDPSession();
    const send = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    for (const [step, point] of points.entries())
      await send(step ? 'touchMove' : 'touchStart', point);
    await send('touchEnd');
    await session.detach();
    return page.run(() => probe.frame());
  }
  await page.run((points) => {
    const target = document.elementFromPoint(points[0].x, points[0].y);
    const send = (type, ...touches) =>
      target.dispatchEvent(
        Object.assign(new Event(type, { bubbles: true, cancelable: true }), { touches }),
      );
    points.forEach(({ x, y }, step) =>
      send(step ? 'touchmove' : 'touchstart', { clientX: x, clientY: y }),
    );
    send('touchend');
  }, points);
}

test.each([
  ['ltr', 'b c a c b a'],
  ['rtl', 'c a b c b a'],
])('arrows and page keys step: %s', async (dir, order) => {
  await visitGroup(CARDS, { html: `dir="${dir}"` });
  await openCard('a');
  const seen = [];
  for (const key of ['ArrowRight', 'ArrowDown', 'PageDown', 'ArrowLeft', 'ArrowUp', 'PageUp']) {
    await page.press(key);
    seen.push(await openIds());
  }
  expect(seen.join(' ')).toBe(order);
});

test('keys that the content has a use for stay with it', async () => {
  await visitGroup(BUSY_CARD + card('b'));
  await openCard('a');
  await page.run(() => void ($('#map').onkeydown = (event) => event.preventDefault()));
  for (const id of ['field', 'editor', 'range', 'tab', 'map', 'wide']) {
    await page.run((id) => $(`#${id}`).focus(), id);
    await page.press('ArrowRight');
    expect(await openIds(), id).toBe('a');
  }
  await page.until(() => $('#wide').scrollLeft > 0);
  await page.run(() => $('#plain').focus());
  await page.press('Shift+ArrowRight');
  expect(await openIds()).toBe('a');
  await page.press('ArrowRight');
  expect(await openIds()).toBe('b');
});

test('a clicker reads a long card to its end, and gets past an iframe and a field', async () => {
  await visitGroup(
    card('a', '<p style="height: 900px">Long</p>') +
      '<iframe class="card" id="b" title="Frame"></iframe><textarea class="card" id="c"></textarea>' +
      card('d'),
  );
  await openCard('a');
  await page.press('PageDown');
  await page.until(() => $('#a').scrollTop + $('#a').clientHeight >= $('#a').scrollHeight - 1);
  const seen = [await openIds()];
  for (let turn = 0; turn < 3; turn++) {
    await page.press('PageDown');
    seen.push(await openIds());
  }
  expect(seen).toEqual(['a', 'b', 'c', 'd']);
});

test('keys stay in a dialog that is open above the card', async () => {
  await visitGroup(card('a', '<dialog><button>OK</button></dialog>') + card('b'));
  await openCard('a');
  await page.run(() => $('dialog').showModal());
  await page.press('ArrowRight', 'PageDown');
  expect(await openIds()).toBe('a');
});

test('a swipe steps, unless it is short, upright, or of use to the content', async () => {
  await visitGroup(BUSY_CARD + card('b') + card('c'), { options: { duration: 30 } });
  await openCard('a');
  await page.run(() =>
    $('#drawing').addEventListener('touchmove', (event) => event.preventDefault()),
  );
  for (const selector of ['#map', '#drawing', '#wide'])
    await swipe(await page.locate(selector), -200);
  await swipe([600, 550], -30);
  await swipe([600, 550], -60, -200);
  await shows('a');
  expect(await page.run(() => [heard.length, probe.covers('#a')])).toEqual([2, true]);
  await swipe([600, 550], -200);
  await shows('b');
  await swipe([300, 550], 200);
  await shows('a');
});

test('a swipe is mirrored from right to left', async () => {
  await visitGroup(CARDS, { html: 'dir="rtl"' });
  await openCard('a');
  await swipe([300, 400], 200);
  expect(await openIds()).toBe('b');
});

test('a swipe steps although a chart redraws the node under the finger', async () => {
  await visitGroup(card('a', '<div id="chart"></div>') + card('b'), { options: { duration: 30 } });
  await openCard('a');
  await page.run(() => {
    const draw = () => ($('#chart').innerHTML = '<svg width="900"><rect width="900" height="150">');
    draw();
    $('#chart').addEventListener('touchmove', draw);
  });
  await swipe(await page.locate('#chart rect'), -300);
  expect(await shows('b')).toBe(true);
});

test('after a touch whose end never came, the next swipe starts afresh', async () => {
  await visitGroup(CARDS, { options: { duration: 30 } });
  await openCard('a');
  await page.run(() => {
    for (const type of ['touchend', 'pointerup'])
      window.addEventListener(type, (event) => event.stopImmediatePropagation(), {
        capture: true,
        once: true,
      });
  });
  await swipe([600, 400], 30);
  await swipe([600, 400], -200);
  expect(await shows('b')).toBe(true);
});

test('two quick taps on a button do not zoom the page', async () => {
  await visitGroup();
  await openCard('a');
  const read = () => getComputedStyle($('[data-fullpage-button=next]')).touchAction;
  expect(await page.run(read)).toBe('manipulation');
});

test.each([true, false])('a step skips hidden cards; checkVisibility: %s', async (hasIt) => {
  const collapsed = card('c', '', 'style="visibility: collapse"');
  await visitGroup(`${card('a')}<div hidden>${card('b')}</div>${collapsed}${card('d')}`);
  if (!hasIt) await page.run(() => delete Element.prototype.checkVisibility);
  await openCard('a');
  await page.press('PageDown');
  expect(await page.run(() => [showing(), counter()])).toEqual(['d', '2 of 2']);
});
