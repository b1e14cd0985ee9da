// A published dashboard's chart card, with the CPU slowed four times.
import {
  installTemplates,
  serveTemplate,
  visitTemplate,
} from '../../tests/libraries/dashboards/templates.js';
import { medians } from './harness.js';
import { ms, printTable } from './table.js';

const SLOWDOWN = 4;
const FRAME = 1000 / 60;

/** In the page: plays one motion, and gives the times of the main thread's frames from the call on. */
async function timeFrames(method) {
  const controller = cards.find(({ element }) => element.querySelector('canvas'));
  const times = [];
  let isMoving = true;
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  controller[method]().then(() => (isMoving = false));
  while (isMoving && /ing$/.test(controller.phase)) {
    await new Promise((done) => scheduler.postTask(done, { priority: 'user-blocking' }));
    times.push(performance.now() - start);
    await new Promise(requestAnimationFrame);
  }
  return times;
}

function summarise(times) {
  const gaps = times.slice(1).map((time, index) => time - times[index]);
  const dropped = gaps.reduce((sum, gap) => sum + Math.max(0, Math.round(gap / FRAME) - 1), 0);
  return { first: times[0], drawn: times.length, dropped, longest: Math.max(...gaps) };
}

export async function benchTemplate(harness) {
  const { page } = harness;
  installTemplates();
  const server = await serveTemplate('sb-admin-2');
  await visitTemplate(page, `${server.origin}/index.html`);
  await page.tab.emulateCPUThrottling(SLOWDOWN);
  const play = async (method) => {
    const times = await page.run(timeFrames, method);
    await harness.rest(1200);
    return summarise(times);
  };
  const rows = [['', 'First frame, ms', 'Frames drawn', 'Dropped', 'Longest gap, ms']];
  const closings = [];
  const opening = await medians(async () => {
    const figures = await play('open');
    closings.push(await play('close'));
    return figures;
  });
  const closing = await medians(() => closings.shift());
  for (const [name, { first, drawn, dropped, longest }] of Object.entries({ opening, closing }))
    rows.push([name, ms(first), drawn, dropped, ms(longest)]);
  await page.tab.emulateCPUThrottling(null);
  server.close();
  printTable(`SB Admin 2’s area chart, with the CPU slowed ${SLOWDOWN} times`, rows);
}
