import { chosenLibraries, chosenRows } from './settings.js';
import { ms, printTable, times } from './table.js';
import { visitChart } from './template.js';

const STYLE =
  '<style>body { font: 14px sans-serif } #target { width: 500px; height: 300px; overflow: auto; background: #fff } table { width: 100% }</style>';

/** Ten cells to a row. */
const table = (cells, firstCell) =>
  `<table>${Array.from({ length: cells / 10 }, (_, row) => `<tr><td>${firstCell(row)}${`<td>${row * 7}`.repeat(9)}`).join('')}</table>`;
const text = (row) => `Row ${row}`;
const link = (row) => `<a href="#${row}">Row ${row}</a>`;

export const heavyElement = (cells) =>
  `${STYLE}<h1>Title</h1><div id="target">${table(cells, link)}</div><p>After</p>`;
export const heavyPage = (cells) =>
  `${STYLE}<h1>Title</h1><div id="target"><button>Small</button></div>${table(cells, text)}`;

/** `body` is markup with a `#target`, or a function that takes the tab to such a page. */
export async function prepare(tab, body, name, script = 'element') {
  await (typeof body === 'function' ? body(tab, script) : tab.load(script, body));
  await tab.page.run(
    (name) => void (window.subject = libraries[name](document.querySelector('#target'))),
    name,
  );
}

async function timeCycle(tab) {
  const figures = {};
  figures.total = await tab.cost(async () => {
    figures.opening = await tab.firstFrame(() => subject.open());
    await tab.rest(350);
    figures.closing = await tab.firstFrame(() => subject.close());
    await tab.rest(350);
  });
  return figures;
}

const FIGURES = {
  total: 'open and close',
  opening: 'first frame of opening',
  closing: 'first frame of closing',
};
const ALL = ['ours', 'floor', 'bare transform', 'recipe', 'View Transition', 'vue-fullscreen'];

async function benchPages(harness, title, libraries, pages) {
  const names = chosenLibraries(libraries, 'ours');
  const bases = names.filter((name) => /floor|recipe|View/.test(name));
  const rows = [['Milliseconds', ...names, ...bases.map((name) => `ours / ${name}`)]];
  for (const [page, body] of chosenRows(pages)) {
    const results = await harness.compare(
      names,
      (tab, name) => prepare(tab, body, name),
      timeCycle,
    );
    for (const [figure, label] of Object.entries(FIGURES)) {
      rows.push([
        `${page}: ${label}`,
        ...names.map((name) => ms(results[name][figure])),
        ...bases.map((name) => times(results.ours[figure] / results[name][figure])),
      ]);
    }
  }
  printTable(title, rows);
}

export const benchElement = (harness) =>
  benchPages(harness, 'Expanding an element', ALL, {
    'A dashboard’s chart': visitChart,
    '5,000 cells inside': heavyElement(5000),
    '20,000 cells around': heavyPage(20_000),
  });

export const benchLarge = (harness) =>
  benchPages(harness, 'At ten times the size', ['ours', 'floor'], {
    '50,000 cells inside': heavyElement(50_000),
    '200,000 cells around': heavyPage(200_000),
  });
