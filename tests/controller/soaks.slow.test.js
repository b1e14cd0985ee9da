// Many calls in a row, after which nothing may be left over.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { chromiumTest, page, visit } from '../support/browser.js';
import { CARDS, openCard, visitGroup } from '../support/group.js';

// They count what is left, and may take as long as the machine needs.
vi.setConfig({ testTimeout: 900_000 });

const PAGE = `<button id="outside" onclick="this.textContent = 'Clicked'">Outside</button>
  <main><div id="target" style="width: 50%; height: 30px"><button>Inside</button></div><p id="one">One</p><p id="two">Two</p></main>
  <div style="height: 3000px"></div>`;

test('ends as it began after any sequence of calls', async () => {
  const change = fc.record(
    {
      trigger: fc.constantFrom('none', 'click'),
      lockScroll: fc.boolean(),
      trapFocus: fc.boolean(),
      exitButton: fc.boolean(),
      label: fc.constantFrom('', 'Named'),
      companions: fc.constantFrom(null, '#outside'),
      duration: fc.constantFrom(0, 40),
    },
    { requiredKeys: [] },
  );
  const step = fc.record({
    call: fc.constantFrom('open', 'open', 'close', 'toggle', 'update', 'remove', 'destroy'),
    who: fc.constantFrom('#target', '#target', 'main', '#two'),
    wait: fc.constantFrom(0, 0, 1, 4),
    change,
  });
  await page.resize(500, 400);
  // The browser would scroll to make up for what the test removes.
  await visit(PAGE, { css: 'html { overflow-anchor: none }' });
  await page.run(() => (scrollTo(0, 10), $('#outside').focus({ preventScroll: true })));
  const play = async (steps) => {
    const changed = probe.remember();
    const controllers = new Map();
    const calls = [];
    for (const { call, who, wait, change } of steps) {
      const element = $(who);
      if (!controllers.has(who))
        controllers.set(who, lib.createFullpage(element, { duration: 40 }));
      if (call === 'remove') {
        const mark = new Comment();
        element.replaceWith(mark);
        await probe.frame();
        mark.replaceWith(element);
      } else calls.push(controllers.get(who)[call](change));
      if (call === 'destroy') controllers.delete(who);
      for (let frame = 0; frame < wait; frame++) await probe.frame();
    }
    for (const controller of controllers.values()) controller.destroy();
    await Promise.all(calls);
    return changed();
  };
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 14, size: 'max' }), async (steps) => {
      expect(await page.run(play, steps)).toEqual([]);
    }),
    { seed: 20261, numRuns: 50, includeErrorInReport: true, endOnFailure: true },
  );
});

test('leaves no listener, observer, node or animation after 200 cycles and a destroy', async () => {
  await page.resize(500, 400);
  await visit(PAGE);
  await page.run(() => {
    window.live = [];
    const drop = (matches) => (window.live = live.filter((entry) => !matches(entry)));
    const isCapture = (options) => !!(options?.capture ?? options === true);
    const same = (owner, type, listener, options) => (entry) =>
      entry.owner === owner &&
      entry.type === type &&
      entry.listener === listener &&
      entry.capture === isCapture(options);
    function spy({ prototype }, name, note) {
      const original = prototype[name];
      prototype[name] = function (...values) {
        note(this ?? window, ...values);
        return original.apply(this, values);
      };
    }
    spy(EventTarget, 'addEventListener', (owner, type, listener, options) => {
      if (!(owner instanceof AbortSignal))
        live.push({ owner, type, listener, capture: isCapture(options) });
    });
    spy(EventTarget, 'removeEventListener', (...values) => drop(same(...values)));
    for (const Observer of [MutationObserver, ResizeObserver, IntersectionObserver]) {
      spy(Observer, 'observe', (owner) => live.push({ owner, type: Observer.name }));
      spy(Observer, 'disconnect', (owner) => drop((entry) => entry.owner === owner));
    }
  });
  const result = await page.run(async () => {
    const changed = probe.remember();
    const controller = lib.createFullpage($('#target'), {
      trigger: 'click',
      companions: '#outside',
    });
    let most = 0;
    for (let cycle = 0; cycle < 200; cycle++) {
      controller.update({ duration: cycle % 20 ? 0 : 20 });
      await controller.open();
      most = Math.max(most, live.length);
      if (cycle < 199) await controller.close();
    }
    controller.destroy();
    return { most, left: live.map(({ type }) => type), changed: changed() };
  });
  expect(result.most).toBeGreaterThan(5);
  // One leak in each cycle would be 200.
  expect(result.most).toBeLessThan(100);
  expect(result).toMatchObject({ left: [], changed: [] });
});

chromiumTest('after 1,000 steps, listeners, nodes and objects are as after 10', async () => {
  await page.resize(320, 240);
  await visitGroup(CARDS, { options: { slideshow: 60_000, duration: 20 } });
  await page.run(() => updateAll({ onchange: undefined }));
  await openCard('a');
  const session = await page.tab.createCDPSession();

  // The heap's size would also count compiled code, which grows for the first thousand steps.
  async function countObjects() {
    const { result } = await session.send('Runtime.evaluate', { expression: 'Object.prototype' });
    const { objects } = await session.send('Runtime.queryObjects', {
      prototypeObjectId: result.objectId,
    });
    await session.send('Runtime.releaseObject', { objectId: objects.objectId });
    return +objects.description.match(/\d+/)[0];
  }

  async function measureAfter(steps) {
    const animations = await page.run(async (steps) => {
      const burst = Math.min(steps, 99);
      for (let made = 0; made < steps; made += burst)
        await Promise.all(Array.from({ length: burst }, () => cards.a.next()));
      await probe.frame();
      return document.getAnimations().length;
    }, steps);
    await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { counts: { nodes, jsEventListeners, animations }, objects: await countObjects() };
  }

  const early = await measureAfter(10);
  const late = await measureAfter(990);
  expect(late.counts).toEqual(early.counts);
  expect(late.objects - early.objects).toBeLessThan(100);
});
