import { setTimeout } from 'node:timers/promises';
import { medians } from './lab.js';
import { ms, printTable, times } from './table.js';

const STYLE =
  '<style>body { font: 14px sans-serif } #target { width: 500px; height: 300px; overflow: auto; background: #fff } table { width: 100% }</style>';

/** Ten cells to a row. */
const table = (cells, firstCell) =>
  `<table>${Array.from({ length: cells / 10 }, (_, row) => `<tr><td>${firstCell(row)}${`<td>${row * 7}`.repeat(9)}`).join('')}</table>`;
const text = (row) => `Row ${row}`;
const link = (row) => `<a href="#${row}">Row ${row}</a>`;

const heavyElement = (cells) =>
  `${STYLE}<h1>Title</h1><div id="target">${table(cells, link)}</div><p>After</p>`;
const heavyPage = (cells) =>
  `${STYLE}<h1>Title</h1><div id="target"><button>Small</button></div>${table(cells, text)}`;

export async function prepare(desk, body, way) {
  await desk.load('element', body);
  await desk.page.run(
    (way) => void (window.subject = ways[way](document.querySelector('#target'))),
    way,
  );
}

async function timeCycle(desk) {
  let firstFrame;
  const total = await desk.cost(async () => {
    firstFrame = await desk.firstFrame(() => subject.open());
    await desk.rest(350);
    await desk.page.run(() => void subject.close());
    await desk.rest(350);
  });
  return { total, firstFrame };
}

export async function benchElement(lab) {
  const ways = ['ours', 'floor', 'recipe', 'View Transition', 'vue-fullscreen'];
  const rows = [['Milliseconds', ...ways, 'ours / recipe', 'ours / floor']];
  for (const [name, body, who] of [
    ['5,000 cells inside', heavyElement(5000), ways],
    ['20,000 cells around', heavyPage(20_000), ways],
    ['50,000 cells inside', heavyElement(50_000), ['ours', 'floor']],
    ['200,000 cells around', heavyPage(200_000), ['ours', 'floor']],
  ]) {
    const results = await lab.compare(who, (desk, way) => prepare(desk, body, way), timeCycle);
    for (const [figure, label] of [
      ['total', 'open and close'],
      ['firstFrame', 'first frame'],
    ]) {
      const against = (way) =>
        results[way] ? times(results.ours[figure] / results[way][figure]) : '–';
      rows.push([
        `${name}: ${label}`,
        ...ways.map((way) => ms(results[way]?.[figure])),
        against('recipe'),
        against('floor'),
      ]);
    }
  }
  printTable('Expanding an element', rows);
}

async function timeIdle(lab, count) {
  await lab.load('element', '<div>A card</div>'.repeat(1000));
  await lab.page.run((count) => {
    window.observed = 0;
    for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver])
      prototype.observe = () => observed++;
    [...document.querySelectorAll('div')].slice(0, count).forEach((card) => ways.ours(card));
  }, count);
  let listeners = 0;
  for (const expression of ['window', 'document', 'document.documentElement', 'document.body']) {
    const { result } = await lab.session.send('Runtime.evaluate', { expression });
    listeners += (await lab.session.send('DOMDebugger.getEventListeners', result)).listeners.length;
  }
  const { idle } = await medians(async () => ({ idle: await lab.cost(() => setTimeout(500)) }));
  return [count, listeners, await lab.page.run(() => observed), ms(idle * 2)];
}

/** The same open target, with its observers and with them switched off, turn about. */
async function timeBusy(lab) {
  await prepare(lab, heavyElement(1000), 'ours');
  const churn = async (isObserved) => {
    await lab.page.run(async (isObserved) => {
      window.real ??= [MutationObserver, ResizeObserver].map(({ prototype }) => [
        prototype,
        prototype.observe,
      ]);
      await subject.close();
      for (const [prototype, observe] of real) prototype.observe = isObserved ? observe : () => {};
      await subject.open();
    }, isObserved);
    await lab.rest(100);
    return lab.cost(() =>
      lab.page.run(async () => {
        const cells = document.querySelectorAll('td + td');
        for (let tick = 0; tick < 20; tick++) {
          for (let cell = 0; cell < 50; cell++)
            cells[(tick * 50 + cell) % cells.length].replaceChildren(
              Object.assign(document.createElement('b'), { textContent: tick }),
            );
          await new Promise((done) => window.setTimeout(done, 50));
        }
      }),
    );
  };
  return medians(async () => {
    // In mirrored order, so that a drift over time falls on both alike.
    const runs = [await churn(true), await churn(false), await churn(false), await churn(true)];
    const [observed, bare] = [(runs[0] + runs[3]) / 2, (runs[1] + runs[2]) / 2];
    return { observed, bare, ratio: observed / bare };
  });
}

export async function benchUpkeep(lab) {
  printTable('Closed targets', [
    ['Targets', 'Listeners on window, document and body', 'Observers', 'Idle ms a second'],
    ...[await timeIdle(lab, 0), await timeIdle(lab, 1), await timeIdle(lab, 1000)],
  ]);
  const { observed, bare, ratio } = await timeBusy(lab);
  printTable('Open, while 1,000 nodes change in a second', [
    ['With our observers', 'Without', 'Median ratio'],
    [ms(observed), ms(bare), times(ratio)],
  ]);
}
