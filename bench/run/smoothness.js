// How many frames of a motion reach the screen, in a real window, with the CPU slowed.
import { until } from '../../tests/support/until.js';
import { heavyElement, prepare } from './element.js';
import { chosenLibraries, chosenRows } from './settings.js';
import { printTable } from './table.js';
import { visitChart } from './template.js';

const SCREEN = [1024, 640];
const SLOWDOWN = 4;
const BARE = 'bare transform';
const LIBRARIES = ['ours', BARE, 'View Transition'];
const PAGES = { 'A dashboard’s chart': visitChart, 'A table of 1,000 cells': heavyElement(1000) };

/** The card is one colour, out to its edges, so that a row of pixels gives its width. */
const GREEN = `
  * { scrollbar-width: none }
  #target, #target * { background: #0f0 !important; border-color: #0f0 !important }
  #target table { padding: 8px }`;

async function prepareFilm(tab, body, name) {
  const paint = async (_, script) => {
    await (typeof body === 'function' ? body(tab, script) : tab.load(script, body));
    await tab.page.tab.addStyleTag({ content: GREEN });
  };
  await prepare(tab, paint, name);
  const { row, width } = await tab.page.run(() => {
    const { top, width, height } = document.querySelector('#target').getBoundingClientRect();
    return { row: Math.round(outerHeight - innerHeight + top + height / 2), width };
  });
  Object.assign(tab, { row, width, name });
}

async function filmMotion({ page, screen, row, rest, name }, method, goal) {
  const widthNow = () => screen.greenEdges(row).reduce((left, right) => right - left);
  const way = Math.abs(goal - widthNow());
  const widths = await screen.film(widthNow, async () => {
    await page.run((method) => void subject[method](), method);
    await until(() => Math.abs(goal - widthNow()) < way / 10, `${name} makes the card ${method}`);
    await rest(600);
  });
  const leaps = widths.slice(1).map((width, index) => Math.abs(width - widths[index]) / way);
  return { [method]: leaps.length, [`${method} leap`]: Math.max(...leaps) };
}

/** Slowing a tab keeps a core busy, so only the one that is filmed is slowed. */
async function filmCycle(tab) {
  await tab.page.tab.emulateCPUThrottling(SLOWDOWN);
  const figures = {
    ...(await filmMotion(tab, 'open', SCREEN[0])),
    ...(await filmMotion(tab, 'close', tab.width)),
  };
  await tab.page.tab.emulateCPUThrottling(null);
  return figures;
}

export async function benchSmoothness(harness) {
  const names = chosenLibraries(LIBRARIES, BARE);
  const rows = [['Frames; the largest leap', ...names]];
  for (const [page, body] of chosenRows(PAGES)) {
    const setUp = (tab, name) => prepareFilm(tab, body, name);
    const results = await harness.compare(names, setUp, filmCycle, SCREEN);
    for (const [method, label] of Object.entries({ open: 'opening', close: 'closing' })) {
      const cell = (figures) =>
        `${figures[method]}; ${Math.round(figures[`${method} leap`] * 100)}%`;
      rows.push([`${page}: ${label}`, ...names.map((name) => cell(results[name]))]);
    }
  }
  printTable(`Smoothness on the screen, with the CPU slowed ${SLOWDOWN} times`, rows);
}
