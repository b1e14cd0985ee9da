// Has Mermaid draw the demo chat's diagram after each line of its source, so that the demo can show
// it growing without shipping Mermaid.
import { writeFileSync } from 'node:fs';
import { installPackages } from '../../tests/support/packages.js';
import { launchPage } from '../../tests/support/page.js';
import { inRoot } from '../../tests/support/paths.js';
import { serve } from '../../tests/support/server.js';

const LINES = [
  'flowchart TD',
  '  A[Read a station] --> B{Wind over 30?}',
  '  B -- yes --> C[Close the ridge]',
  '  B -- no --> D[Keep it open]',
  '  C & D --> E[Post the notice]',
];

const themeCSS = `
  .node rect, .node polygon { fill: var(--tint); stroke: var(--accent) }
  .label text, .edgeLabel text { fill: var(--text) }
  .flowchart-link, .marker { stroke: var(--muted) }
  .marker { fill: var(--muted) }
  .edgeLabel rect { fill: var(--page); opacity: 1 }`;

installPackages('tests/libraries/markdown');
const server = await serve(inRoot('tests/libraries/markdown/node_modules/mermaid/dist'));
const page = await launchPage('chromium');
await page.goto(server.put('/', '<!doctype html><body><script src="/mermaid.min.js"></script>'));
const drawings = await page.run(
  async (lines, themeCSS) => {
    globalThis.mermaid.initialize({ themeCSS, htmlLabels: false, fontFamily: 'sans-serif' });
    const drawings = [];
    for (let count = 2; count <= lines.length; count++)
      drawings.push(
        (await globalThis.mermaid.render('notice', lines.slice(0, count).join('\n'))).svg,
      );
    return drawings;
  },
  LINES,
  themeCSS,
);
await page.close();
server.close();
writeFileSync(
  inRoot('src/demo/chat/diagram.json'),
  `${JSON.stringify({ lines: LINES, drawings }, null, 2)}\n`,
);
