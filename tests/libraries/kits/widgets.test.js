import { beforeAll, expect, test } from 'vitest';
import { page, visit } from '../../support/browser.js';
import {
  expectEscapeCloses,
  expectStillOpen,
  expectTwoEscapes,
  isClickable,
  waitFrames,
} from '../../support/popups.js';
import { servePackages, tagsFor } from './support.js';

beforeAll(servePackages);

/** Loads a library's prebuilt files, runs `setUp` in the page, and opens the target. */
async function openWith(files, content, setUp) {
  await visit(`<div id="target">${content}</div><div style="height: 3000px"></div>`, {
    head: tagsFor(...files),
  });
  await page.run(setUp);
  await page.run(() =>
    (window.fp = lib.createFullpage($('#target'), { duration: 0, exitButton: false })).open(),
  );
}

const openGrid = () =>
  openWith(
    ['ag-grid-community/dist/ag-grid-community.min.js'],
    '<div id="grid" style="height: 400px"></div>',
    () => {
      agGrid.createGrid($('#grid'), {
        columnDefs: [{ field: 'name', filter: true, editable: true }, { field: 'size' }],
        rowData: [{ name: 'Pear', size: 1 }],
      });
    },
  );

test('AG Grid’s drag ghost follows the pointer, and costs no Escape', async () => {
  await openGrid();
  const [x, y] = await page.locate('.ag-header-cell[col-id=size]');
  await page.input([['move', x, y], ['down'], ['move', x + 20, y + 20]]);
  await page.until(() => $('.ag-dnd-ghost')?.closest(':popover-open'));
  const before = await page.run(() => probe.box('.ag-dnd-ghost'));
  await page.input([['move', x + 220, y + 120]]);
  await waitFrames();
  const after = await page.run(() => probe.box('.ag-dnd-ghost'));
  await page.input([['up']]);
  expect(after[1] - before[1]).toBe(100);
  expect(after[0] - before[0]).toBeGreaterThan(150);
  await expectEscapeCloses();
});

test('AG Grid’s filter closes alone on Escape', async () => {
  await openGrid();
  await page.click('.ag-header-cell-filter-button');
  await isClickable('.ag-filter');
  await expectTwoEscapes('.ag-filter');
});

test('AG Grid’s cell editor closes alone on Escape', async () => {
  await openGrid();
  await page.click('.ag-cell[col-id=name]', { count: 2 });
  await isClickable('.ag-cell input');
  await expectTwoEscapes('.ag-cell input');
});

test('svelte-dnd-action’s keyboard drag ends alone on Escape, with the manual’s line', async () => {
  await openWith(
    ['svelte-dnd-action/dist/index.js'],
    '<div id="list"><p id="item">One</p><p>Two</p></div>',
    () => {
      window.heard = [];
      DndAction.dndzone($('#list'), { items: [{ id: 1 }, { id: 2 }] });
      $('#list').addEventListener('consider', ({ detail }) => {
        heard.push(detail.info.trigger);
        $('#list').toggleAttribute('data-fullpage-popup', detail.info.trigger === 'dragStarted');
      });
    },
  );
  await page.run(() => $('#item').focus());
  await page.press('Enter', 'Escape');
  expect(await page.run(() => heard)).toEqual(['dragStarted', 'dragStopped']);
  await expectStillOpen();
  await expectEscapeCloses();
});

test('Escape closes from Plyr’s controls', async () => {
  await openWith(
    ['plyr/dist/plyr.min.js', 'plyr/dist/plyr.css'],
    '<div style="width: 500px"><video src="/clip.webm" muted loop></video></div>',
    () => void new Plyr($('video'), { loadSprite: false, iconUrl: '/packages/plyr/dist/plyr.svg' }),
  );
  await page.click('.plyr__controls [data-plyr=play]');
  expect(await page.run(() => !!document.activeElement.closest('.plyr__controls'))).toBe(true);
  await expectEscapeCloses();
});

test('ApexCharts’ tooltip costs no Escape', async () => {
  await openWith(['apexcharts/dist/apexcharts.min.js'], '<div id="plot"></div>', async () => {
    const chart = { type: 'line', height: 300, animations: { enabled: false } };
    await new ApexCharts($('#plot'), { chart, series: [{ data: [1, 3, 2] }] }).render();
  });
  await page.input([
    ['move', 480, 200],
    ['move', 500, 210],
  ]);
  await page.until(() => $('.apexcharts-tooltip.apexcharts-active'));
  await expectEscapeCloses();
});

test('Escape closes from a video.js button', async () => {
  await openWith(
    ['video.js/dist/video.min.js', 'video.js/dist/video-js.min.css'],
    '<video class="video-js" src="/clip.webm" width="400" height="300" controls muted loop></video>',
    () => void videojs($('video')),
  );
  await page.click('.vjs-big-play-button');
  await page.click('.vjs-play-control');
  expect(await page.run(() => document.activeElement.matches('.vjs-play-control'))).toBe(true);
  await expectEscapeCloses();
});

test('Plotly’s notice is on top, and costs no Escape', async () => {
  await openWith(
    ['plotly.js-basic-dist-min/plotly-basic.min.js'],
    '<div id="plot"></div>',
    async () => {
      await Plotly.newPlot('plot', [{ y: [1, 3, 2] }]);
    },
  );
  await page.input([['move', 200, 150], ['down'], ['move', 300, 200], ['move', 400, 300], ['up']]);
  await isClickable('.notifier-note');
  await expectEscapeCloses();
});

test('Monaco keeps Tab as the last stop, and leaves Escape', async () => {
  await openWith(
    ['monaco-editor/min/vs/loader.js'],
    '<button>First</button><div id="editor" style="height: 300px"></div>',
    async () => {
      window.require.config({ paths: { vs: '/packages/monaco-editor/min/vs' } });
      await new Promise((done) => window.require(['vs/editor/editor.main'], done));
      window.editor = monaco.editor.create($('#editor'), { value: '' });
    },
  );
  await page.click('.view-lines');
  await page.press('Tab');
  expect(await page.run(() => [editor.getValue(), editor.hasTextFocus()])).toEqual(['    ', true]);
  await expectEscapeCloses();
});

test('Lenis leaves the wheel to the element, and has it again after closing', async () => {
  await openWith(
    ['lenis/dist/lenis.min.js', 'lenis/dist/lenis.css'],
    '<div style="height: 2000px">Text</div>',
    () => {
      window.lenis = new Lenis({ autoRaf: true });
    },
  );
  await page.wheel([400, 300], 200);
  await page.until(() => $('#target').scrollTop === 200);
  expect(await page.run(() => [scrollY, lenis.targetScroll])).toEqual([0, 0]);
  await page.run(() => fp.close());
  await page.wheel([400, 300], 200);
  await page.until(() => lenis.isScrolling === 'smooth' && scrollY > 0);
});
