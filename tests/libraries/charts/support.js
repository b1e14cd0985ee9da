import { execFileSync } from 'node:child_process';
import { buildFixtures, folderOf } from '../../support/builds.js';
import { withLock } from '../../support/lock.js';
import { installPackages } from '../../support/packages.js';
import { inRoot, root } from '../../support/paths.js';
import { serve } from '../../support/server.js';

const FOLDER = 'tests/libraries/charts';

/** Installs the libraries, builds the scenes into a folder of that name, and serves them. */
export function serveScenes(name) {
  const output = inRoot('.cache', name);
  installPackages(FOLDER);
  buildFixtures('library');
  withLock('scenes', () =>
    execFileSync(process.execPath, [`${FOLDER}/build.js`, output], {
      cwd: root,
      env: { ...process.env, NODE_ENV: 'production' },
    }),
  );
  return serve(output, folderOf('library'), inRoot('tests/fixtures/public'), inRoot('static'));
}
