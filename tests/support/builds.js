// What the browser tests load: built when first needed, and again when a source of it has changed.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute } from 'node:path';
import { withLock } from './lock.js';
import { inRoot, root } from './paths.js';

const PRODUCTION = {
  cwd: root,
  env: { ...process.env, NODE_ENV: 'production' },
  encoding: 'utf8',
};
const FIXTURE_SETTINGS = ['build.js', 'bundles.js', 'pages'].map((name) =>
  inRoot('tests/fixtures', name),
);

/** Of the files' contents and the folders' listings, so that a checkout that only touches them costs nothing. */
function hashOf(paths) {
  const hash = createHash('sha256');
  for (const path of [inRoot('package-lock.json'), ...paths].filter(existsSync)) {
    hash.update(path);
    hash.update(statSync(path).isFile() ? readFileSync(path) : readdirSync(path).join());
  }
  return hash.digest('hex');
}

const stampOf = (output) => inRoot('.cache/stamps', `${basename(output)}.json`);

function isFresh(output) {
  if (!existsSync(inRoot(output)) || !existsSync(stampOf(output))) return false;
  const { sources, hash } = JSON.parse(readFileSync(stampOf(output), 'utf8'));
  return hash === hashOf(sources);
}

function stamp(output, sources, hash) {
  mkdirSync(dirname(stampOf(output)), { recursive: true });
  writeFileSync(stampOf(output), JSON.stringify({ sources, hash }));
}

const outputOf = (bundle) => `.cache/fixtures/${bundle}`;
export const folderOf = (bundle) => inRoot(outputOf(bundle));

function buildBundle(bundle) {
  const startedAt = Date.now();
  const printed = execFileSync(process.execPath, ['tests/fixtures/build.js', bundle], PRODUCTION);
  const files = JSON.parse(printed.trim().split('\n').at(-1))
    .map((id) => id.split('?')[0])
    .filter((file) => isAbsolute(file) && !file.includes('node_modules') && existsSync(file));
  const sources = [...FIXTURE_SETTINGS, ...files];
  const wasEditedMeanwhile = files.some((file) => statSync(file).mtimeMs > startedAt);
  stamp(outputOf(bundle), sources, wasEditedMeanwhile ? 'outdated' : hashOf(sources));
}

function buildSite() {
  const sources = ['src', 'static', 'docs'].flatMap((folder) => [
    inRoot(folder),
    ...readdirSync(inRoot(folder), { recursive: true }).map((file) => inRoot(folder, file)),
  ]);
  sources.push(inRoot('README.md'), inRoot('CHANGELOG.md'));
  const hash = hashOf(sources);
  execSync('npm run build -- --logLevel error', PRODUCTION);
  stamp('build', sources, hash);
}

// A test file keeps the build that it began with, whatever is edited meanwhile.
const checked = new Set();

function update(output, build) {
  if (!checked.has(output)) withLock(basename(output), () => isFresh(output) || build());
  checked.add(output);
}

/** Brings bundles of `tests/fixtures/bundles.js` up to date. */
export function buildFixtures(...bundles) {
  for (const bundle of bundles) update(outputOf(bundle), () => buildBundle(bundle));
}

/** Brings the site up to date, and returns its folder. */
export function buildDemo() {
  update('build', buildSite);
  return inRoot('build');
}
