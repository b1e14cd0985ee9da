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

const PARAGRAPH = `<p>${'Words that wrap in one way on the page, and in another in the window. '.repeat(3)}</p>`;
const CARD = `<style>body { background: #f1f5f9 } #target { padding: 20px; border: 1px solid #e2e8f0; border-radius: 12px; box-shadow: 0 1px 3px #0002 }</style>`;

export const textCard = `${STYLE}${CARD}<h1>Title</h1><div id="target"><h2>Notes</h2>${PARAGRAPH.repeat(3)}</div><p>After</p>`;
export const heavyElement = (cells) =>
  `${STYLE}<h1>Title</h1><div id="target">${table(cells, link)}</div><p>After</p>`;
export const heavyPage = (cells) =>
  `${STYLE}<h1>Title</h1><div id="target"><button>Small</button></div>${table(cells, text)}`;

/** `body` is markup with a `#target`, or a function that takes the tab to such a page. */
export async function prepare(tab, body, name) {
  await (typeof body === 'function' ? body(tab, 'element') : tab.load('element', body));
  await tab.page.run(
    (name) => void (window.subject = libraries[name](document.querySelector('#target'))),
    name,
  );
}

export async function timeCycle(tab) {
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

const PEER = 'vue-fullscreen';
const PAGE_WITH_PEER = '5,000 cells inside';

async function benchPages(harness, title, base, pages) {
  const rows = [['Milliseconds', 'ours', base, `ours / ${base}`, PEER]];
  for (const [page, body] of chosenRows(pages)) {
    const names = chosenLibraries(['ours', base, PEER], 'ours', base).filter(
      (name) => name !== PEER || page === PAGE_WITH_PEER,
    );
    const results = await harness.compare(
      names,
      (tab, name) => prepare(tab, body, name),
      timeCycle,
    );
    for (const [figure, label] of Object.entries(FIGURES)) {
      const [ours, other, peer] = ['ours', base, PEER].map((name) => results[name]?.[figure]);
      rows.push([`${page}: ${label}`, ms(ours), ms(other), times(ours / other), ms(peer)]);
    }
  }
  printTable(title, rows);
}

export const benchElement = (harness) =>
  benchPages(harness, 'Expanding an element', 'View Transition', {
    'A card of text': textCard,
    'A dashboard’s chart': visitChart,
    [PAGE_WITH_PEER]: heavyElement(5000),
    '20,000 cells around': heavyPage(20_000),
  });

export const benchLarge = (harness) =>
  benchPages(harness, 'At ten times the size', 'floor', {
    '50,000 cells inside': heavyElement(50_000),
    '200,000 cells around': heavyPage(200_000),
  });
