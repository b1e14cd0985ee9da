// On Debian, installs the browsers and the screen reader that are missing. Anywhere, says what goes
// untested. Given names from `ENGINES` or `EXTRAS`, it looks only for those.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { ENGINES, EXTRAS, findEngine, onPath } from '../tests/support/engines.js';

const NEEDS = { ...ENGINES, ...EXTRAS };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(NEEDS);
const findMissing = () => wanted.filter((name) => !(EXTRAS[name]?.find ?? findEngine)(name));
const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

function apt(...words) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...words];
  if (process.getuid() !== 0 && onPath('sudo')) command.unshift('sudo');
  spawnSync(command[0], command.slice(1), { stdio: ['inherit', 'ignore', 'inherit'] });
}

// An engine that has a setting is the user's to provide.
const installable = findMissing().filter((name) => !process.env[NEEDS[name].setting]);
if (isDebian && installable.length) {
  console.log(`Installing ${installable.join(', ')} with apt-get.`);
  apt('update');
  apt(
    'install',
    '-y',
    '--no-install-recommends',
    ...installable.flatMap((name) => NEEDS[name].debian),
  );
}

const isRequired = process.env.CI === 'true';
for (const name of findMissing()) {
  const { setting, helpers, needs } = NEEDS[name];
  const also = helpers?.length ? ` It also needs ${helpers.join(' and ')} on the PATH.` : '';
  const remedy = needs ? `Its tests need ${needs}.` : `Install it, or set ${setting}.${also}`;
  console.warn(`${isRequired ? 'MISSING' : 'SKIPPED'}: ${name} was not found. ${remedy}`);
  if (isRequired) process.exitCode = 1;
}
