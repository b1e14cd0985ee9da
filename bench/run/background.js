// What the library costs while nothing opens or closes.
import { setTimeout } from 'node:timers/promises';
import { heavyElement, heavyPage, prepare } from './element.js';
import { medians } from './harness.js';
import { ms, printTable, times } from './table.js';

async function timeIdle(harness, count) {
  await harness.load('element', '<div>A card</div>'.repeat(1000));
  await harness.page.run((count) => {
    window.observed = 0;
    for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver])
      prototype.observe = () => observed++;
    [...document.querySelectorAll('div')].slice(0, count).forEach((card) => libraries.ours(card));
  }, count);
  let listeners = 0;
  for (const expression of ['window', 'document', 'document.documentElement', 'document.body']) {
    const { result } = await harness.session.send('Runtime.evaluate', { expression });
    listeners += (await harness.session.send('DOMDebugger.getEventListeners', result)).listeners
      .length;
  }
  const { idle } = await medians(async () => ({ idle: await harness.cost(() => setTimeout(500)) }));
  return [count, listeners, await harness.page.run(() => observed), ms(idle * 2)];
}

/** In the page: opens the target anew, with its observers or with them switched off. */
async function reopen(isObserved) {
  window.real ??= [MutationObserver, ResizeObserver, IntersectionObserver].map(({ prototype }) => [
    prototype,
    prototype.observe,
  ]);
  await subject.close();
  for (const [prototype, observe] of real) prototype.observe = isObserved ? observe : () => {};
  await subject.open();
}

/** In the page: replaces 1,000 nodes in a second. */
async function changeCells() {
  const cells = document.querySelectorAll('td + td');
  for (let tick = 0; tick < 20; tick++) {
    for (let cell = 0; cell < 50; cell++)
      cells[(tick * 50 + cell) % cells.length].replaceChildren(
        Object.assign(document.createElement('b'), { textContent: tick }),
      );
    await new Promise((done) => window.setTimeout(done, 50));
  }
}

async function timeBusy(harness, body) {
  await prepare(harness, body, 'ours');
  const sample = async (isObserved) => {
    await harness.page.run(reopen, isObserved);
    await harness.rest(100);
    return harness.cost(() => harness.page.run(changeCells));
  };
  const { observed, bare, ratio } = await medians(async () => {
    // In mirrored order, so that a drift over time falls on both alike.
    const runs = [await sample(true), await sample(false), await sample(false), await sample(true)];
    const [observed, bare] = [(runs[0] + runs[3]) / 2, (runs[1] + runs[2]) / 2];
    return { observed, bare, ratio: observed / bare };
  });
  return [ms(observed), ms(bare), times(ratio)];
}

export async function benchBackground(harness) {
  printTable('Closed targets', [
    ['Targets', 'Listeners on window, document and body', 'Observers', 'Idle ms a second'],
    ...[await timeIdle(harness, 0), await timeIdle(harness, 1), await timeIdle(harness, 1000)],
  ]);
  printTable('Open, while 1,000 nodes change in a second', [
    ['Milliseconds', 'With our observers', 'Without', 'Median ratio'],
    ['In the element', ...(await timeBusy(harness, heavyElement(1000)))],
    ['In the page behind', ...(await timeBusy(harness, heavyPage(1000)))],
  ]);
}
