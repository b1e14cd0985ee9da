import { join } from 'node:path';
import { inRoot } from '../support/paths.js';
import { serve } from '../support/server.js';
import { run, WORKSPACE, writeFiles } from './workspace.js';

/** Builds `main.js` of `files` against the packed library, and serves it in a page with the probe. */
export async function serveApp(name, files, { config = 'export default {};', body = '' } = {}) {
  const app = writeFiles(join(WORKSPACE, name), {
    ...files,
    'vite.config.js': config,
    'tsconfig.json': files['tsconfig.json'] ?? {},
    'index.html': `<!doctype html><html lang="en"><title>Test</title>
      <script src="/probe.js" vite-ignore></script><script type="module" src="/main.js"></script>
      <body>${body}</body></html>`,
  });
  await run('vite build', app);
  return serve(join(app, 'dist'), inRoot('tests/fixtures/public'));
}
