// A published dashboard, whose doughnut chart's card is the target.
import { readFileSync } from 'node:fs';
import {
  awaitStillness,
  installTemplates,
  serveTemplate,
} from '../../tests/libraries/dashboards/templates.js';
import { inRoot } from '../../tests/support/paths.js';

export async function visitChart({ page }, script) {
  installTemplates();
  const server = await serveTemplate('sb-admin-2');
  server.put('/bench.js', readFileSync(inRoot(`.cache/bench/${script}.js`)));
  server.routes.set('/assets/*', (response, { pathname }) =>
    response
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(readFileSync(inRoot('.cache/bench', pathname))),
  );
  await page.goto(`${server.origin}/index.html`);
  await page.tab.addScriptTag({ url: '/bench.js', type: 'module' });
  await page.run(async () => {
    const card = document.querySelector('#myPieChart').closest('.card');
    card.id = 'target';
    card.scrollIntoView({ block: 'center' });
    window.probe = { frame: () => new Promise(requestAnimationFrame) };
    // What the first opening fetches.
    const first = libraries.ours(card, { duration: 0 });
    await first.open().then(first.close).then(first.destroy);
  });
  await page.run(awaitStillness);
  server.close();
}
