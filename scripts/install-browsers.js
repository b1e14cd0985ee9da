// On Debian, installs the browsers that are missing. Anywhere, says which engines go untested.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { ENGINES, findEngine, onPath } from '../tests/support/engines.js';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES);
const findMissing = () => wanted.filter((name) => !findEngine(name));
const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

function apt(...words) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...words];
  if (process.getuid() !== 0 && onPath('sudo')) command.unshift('sudo');
  spawnSync(command[0], command.slice(1), { stdio: ['inherit', 'ignore', 'inherit'] });
}

// An engine that has a setting is the user's to provide.
const installable = findMissing().filter((name) => !process.env[ENGINES[name].setting]);
if (isDebian && installable.length) {
  console.log(`Installing ${installable.join(', ')} with apt-get.`);
  apt('update');
  apt(
    'install',
    '-y',
    '--no-install-recommends',
    ...installable.flatMap((name) => ENGINES[name].debian),
  );
}

const isRequired = process.env.CI === 'true';
for (const name of findMissing()) {
  const { setting, helpers } = ENGINES[name];
  const also = helpers.length ? ` It also needs ${helpers.join(' and ')} on the PATH.` : '';
  console.warn(
    `${isRequired ? 'MISSING' : 'SKIPPED'}: ${name} was not found. Install it, or set ${setting}.${also}`,
  );
  if (isRequired) process.exitCode = 1;
}
