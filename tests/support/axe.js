import { readFileSync } from 'node:fs';
import { page } from './browser.js';
import { inRoot } from './paths.js';

const AXE = readFileSync(inRoot('node_modules/axe-core/axe.min.js'), 'utf8');

/** What axe-core finds wrong with the page as it is now. */
export async function audit() {
  if (await page.run(() => !window.axe)) await page.run(`() => { ${AXE} }`);
  return page.run(async () => {
    // Frames are pages of their own, and are audited as such.
    const { violations } = await axe.run({ iframes: false, resultTypes: ['violations'] });
    return violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`,
    );
  });
}
