// Times what users write, each beside the same page without the library.
import { timeCycle } from './element.js';
import { chosenRows } from './settings.js';
import { ms, printTable, times } from './table.js';
import { visitLayerChart } from './template.js';

const STYLE = `<style>
  body { font: 14px sans-serif; background: #f1f5f9 }
  main { display: grid; grid-template-columns: 1fr 1fr 1fr; gap: 16px }
  :where(.card) { height: 280px; padding: 20px; overflow: auto; background: #fff;
    border: 1px solid #e2e8f0; border-radius: 12px }
  article { max-width: 700px }
  pre { padding: 16px; overflow: auto; background: #fff }
  table { width: 100% }
</style>`;

async function timeStream(tab) {
  const stream = () => tab.page.run(() => subject.stream()).then(() => tab.rest(50));
  return { total: await tab.cost(stream) };
}

/** `ours` and `base` name scenes of `pages/interfaces.js`. */
const COMPARISONS = {
  cards: {
    ours: {
      attachment: '`{@attach fullpage()}`: open and close',
      component: '`<FullPage>`: open and close',
    },
    base: 'plainCards',
  },
  inset: { ours: { panel: '`inset`: open and close' }, base: 'plainPanel' },
  group: { ours: { group: '`group`: a step and back' }, base: 'plainGroup' },
  'selector, closed': {
    ours: { chat: '`selector`: 20 tokens' },
    base: 'plainChat',
    time: timeStream,
  },
  'selector, open': {
    ours: { openChat: '`selector`: 20 tokens, with a block open' },
    base: 'plainOpenChat',
    time: timeStream,
  },
  Lightbox: { ours: { photos: '`<Lightbox>`: open and close' }, base: 'plainPhotos' },
  LayerChart: {
    ours: { chart: 'A LayerChart card: open and close' },
    base: 'plainChart',
    visit: visitLayerChart,
    scales: [1],
  },
};

export async function showScene(tab, name, scale, visit) {
  await (visit ? visit(tab, 'interfaces') : tab.load('interfaces', STYLE));
  await tab.page.run(
    async (name, scale) => void (window.subject = await scenes[name](scale)),
    name,
    scale,
  );
  await tab.rest(200);
}

export async function benchInterfaces(harness) {
  const rows = [['Milliseconds', 'Size', 'ours', 'base', 'ours / base']];
  for (const [, comparison] of chosenRows(COMPARISONS)) {
    const { ours, base, visit, time = timeCycle, scales = [1, 10] } = comparison;
    for (const scale of scales) {
      const results = await harness.compare(
        [...Object.keys(ours), base],
        (tab, name) => showScene(tab, name, scale, visit),
        time,
      );
      for (const [name, label] of Object.entries(ours)) {
        const [own, other] = [results[name].total, results[base].total];
        rows.push([label, `${scale}x`, ms(own), ms(other), times(own / other)]);
      }
    }
  }
  printTable('Through each interface', rows);
}
