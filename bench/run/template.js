// Dashboards that were not made for the benchmark, each with one card as the target.
import { readFileSync } from 'node:fs';
import {
  awaitStillness,
  installTemplates,
  serveTemplate,
  TEMPLATES,
} from '../../tests/libraries/dashboards/templates.js';
import { inRoot } from '../../tests/support/paths.js';

const servers = new Map();

export const closeTemplates = () => servers.forEach((server) => server.close());

async function serveWithBench(name) {
  installTemplates();
  const server = await serveTemplate(name);
  server.routes.set('/bench/*', (response, { pathname }) =>
    response
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(readFileSync(inRoot('.cache', pathname))),
  );
  return server;
}

async function visitCard({ page }, script, name, selector) {
  if (!servers.has(name)) servers.set(name, await serveWithBench(name));
  await page.goto(servers.get(name).origin + TEMPLATES[name].pages[0]);
  await page.tab.addScriptTag({ url: `/bench/${script}.js`, type: 'module' });
  await page.run(async (selector) => {
    await window.shown;
    const card = document.querySelector(selector).closest('.card');
    card.id = 'target';
    card.scrollIntoView({ block: 'center' });
    window.probe = { frame: () => new Promise(requestAnimationFrame) };
  }, selector);
  await page.run(awaitStillness);
}

/** SB Admin 2's doughnut. */
export const visitChart = (tab, script) => visitCard(tab, script, 'sb-admin-2', '#myPieChart');

/** A bar chart in the box that shadcn-svelte gives a chart, among eight cards. */
export const visitLayerChart = (tab, script) =>
  visitCard(tab, script, 'layerchart', '.aspect-video');
