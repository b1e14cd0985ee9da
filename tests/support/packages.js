import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { withLock } from './lock.js';
import { root } from './paths.js';

/** Installs a folder's own packages. Test files take turns, since `npm ci` first empties the folder. */
export function installPackages(folder) {
  withLock(`packages-${basename(folder)}`, () =>
    execFileSync(process.execPath, ['scripts/install-packages.js', folder], { cwd: root }),
  );
}
