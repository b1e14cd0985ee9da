// What the browser tests load: built once, and again when a source has changed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { inRoot, root } from './paths.js';

function buildIfStale(name, output, sources, command) {
  const hash = createHash('sha256').update(readFileSync(inRoot('package-lock.json')));
  for (const source of sources) {
    for (const file of readdirSync(inRoot(source), { recursive: true })) {
      hash.update(file + statSync(inRoot(source, file)).mtimeMs);
    }
  }
  const state = hash.digest('hex');
  const stamp = inRoot('.cache', `${name}.built`);
  if (!existsSync(inRoot(output)) || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== state) {
    execSync(command, { cwd: root, env: { ...process.env, NODE_ENV: 'production' } });
    mkdirSync(inRoot('.cache'), { recursive: true });
    writeFileSync(stamp, state);
  }
  return inRoot(output);
}

export const buildFixtures = () =>
  buildIfStale(
    'fixtures',
    '.cache/fixtures',
    ['src/lib', 'tests/fixtures'],
    'node tests/fixtures/build.js',
  );

export const buildDemo = () => buildIfStale('demo', 'build', ['src', 'static'], 'npm run build');
