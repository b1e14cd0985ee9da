import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { HEIGHT, page, server, visitTarget, WIDTH } from '../../support/browser.js';
import { card, CARD_STYLES } from '../../support/cards.js';
import { inRoot } from '../../support/paths.js';
import { inPackages, installTemplates } from './templates.js';

beforeAll(installTemplates);

const CHART_4 = inRoot('node_modules/chart.js/dist/chart.umd.js');
const CHART_2 = inPackages('chart.js/dist/Chart.min.js');
const SHEETS = [
  inRoot('node_modules/leaflet/dist/leaflet.css'),
  inPackages('@xterm/xterm/css/xterm.css'),
];
const BOX = '<div id="box" style="position: relative; height: 240px"></div>';

const drawChart = (maintainAspectRatio) => {
  const data = { labels: ['a', 'b', 'c'], datasets: [{ data: [3, 1, 2] }] };
  const options = { maintainAspectRatio, animation: false };
  new Chart($('canvas'), { type: 'bar', data, options });
};

/** Each is set up as its own guide says, with no CSS for the open state. */
const WIDGETS = {
  'Chart.js 4': [CHART_4, BOX.replace('><', '><canvas></canvas><'), 'canvas', drawChart, false],
  'Chart.js 4 with its aspect ratio': [
    CHART_4,
    '<div><canvas></canvas></div>',
    'canvas',
    drawChart,
    true,
  ],
  'Chart.js 2': [CHART_2, BOX.replace('><', '><canvas></canvas><'), 'canvas', drawChart, false],
  'Chart.js 2 with a limit on its canvas': [
    CHART_2,
    '<canvas style="min-height: 250px; max-height: 250px"></canvas>',
    'canvas',
    drawChart,
    false,
  ],
  'Chart.js 2 with its aspect ratio': [CHART_2, '<canvas></canvas>', 'canvas', drawChart, true],
  ECharts: [
    inPackages('echarts/dist/echarts.min.js'),
    BOX,
    'canvas',
    () => {
      const chart = echarts.init($('#box'));
      chart.setOption({ xAxis: { data: ['a'] }, yAxis: {}, series: [{ type: 'bar', data: [3] }] });
      addEventListener('resize', () => chart.resize());
    },
  ],
  Plotly: [
    inPackages('plotly.js-basic-dist-min/plotly-basic.min.js'),
    BOX,
    '.main-svg',
    () => Plotly.newPlot('box', [{ y: [3, 1, 2] }], {}, { responsive: true }).then(() => {}),
  ],
  'AG Grid': [
    inPackages('ag-grid-community/dist/ag-grid-community.min.js'),
    BOX,
    '.ag-root-wrapper',
    () => {
      const rowData = Array.from({ length: 200 }, (_, count) => ({ count }));
      agGrid.createGrid($('#box'), { columnDefs: [{ field: 'count' }], rowData });
    },
  ],
};

async function visitWidget(markup, ...files) {
  const scripts = files.map((file) => server.put(`/${basename(file)}`, readFileSync(file)));
  await visitTarget(card(markup), {
    head: `<meta charset="utf-8">${scripts.map((url) => `<script src="${url}"></script>`).join('')}`,
    css: CARD_STYLES + SHEETS.map((file) => readFileSync(file, 'utf8')).join(''),
  });
}

test.each([
  [
    'Leaflet',
    [inRoot('node_modules/leaflet/dist/leaflet.js')],
    () => {
      const map = L.map('box').setView([0, 0], 2);
      window.ownSize = () => [map.getSize().x, map.getSize().y];
    },
    0,
  ],
  [
    'xterm',
    [inPackages('@xterm/xterm/lib/xterm.js'), inPackages('@xterm/addon-fit/lib/addon-fit.js')],
    () => {
      const [terminal, addon] = [new Terminal(), new FitAddon.FitAddon()];
      terminal.loadAddon(addon);
      terminal.open($('#box'));
      addon.fit();
      addEventListener('resize', () => addon.fit());
      window.ownSize = () => probe.box('.xterm-screen').slice(2);
    },
    // A row, or a column and its scrollbar.
    25,
  ],
])(
  '%s, which watches only the window, follows its box both ways',
  async (_, files, draw, slack) => {
    await visitWidget(BOX, ...files);
    await page.run(draw);
    const fits = (slack) =>
      ownSize().every((side, axis) => Math.abs(side - probe.box('#box')[axis + 2]) <= slack);
    await page.run(() => probe.steady().then(fp.open));
    await page.until(fits, slack);
    expect(await page.run(() => ownSize()[1])).toBeGreaterThan(500);
    await page.run(() => fp.close());
    await page.until(fits, slack);
    expect(await page.run(() => probe.box('#box').slice(2))).toEqual([388, 240]);
  },
);

test.each(Object.entries(WIDGETS))(
  '%s takes the room, and has its own size again after closing',
  async (_, [file, markup, part, draw, setting]) => {
    await visitWidget(markup, file);
    await page.run(draw, setting);
    await page.run(() => probe.steady());
    const boxes = () => page.run((part) => [probe.box('#target'), probe.box(part)], part);
    const closed = await boxes();
    const least = closed[1][3] + 0.75 * (HEIGHT - closed[0][3]);

    await page.run(() => {
      window.events = 0;
      addEventListener('resize', () => events++);
      return fp.open();
    });
    // A chart that keeps its ratio has all that it can use once it is as wide as the window.
    await page.until(
      (part, least, width) =>
        probe.box(part)[3] >= least ||
        (probe.box(part)[2] / probe.box(part)[3] < 2.1 && probe.box(part)[2] > width),
      part,
      least,
      WIDTH - 40,
    );
    await page.run(() => probe.steady());
    expect(await page.run(() => $('#target').scrollHeight - $('#target').clientHeight)).toBe(0);

    await page.run(() => fp.close().then(probe.steady));
    await expect.poll(boxes).toEqual(closed);
    if (file === CHART_4) expect(await page.run(() => events)).toBe(0);
  },
);
