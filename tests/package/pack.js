// Packs the library once for all package tests, by the README's own command.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examplesIn } from '../support/docs.js';
import { inRoot, root } from '../support/paths.js';
import { PACKED, run, WORKSPACE, writeFiles } from './workspace.js';

/** Makes a repository of the files as they are now, committed or not, and gives its git URL. */
async function copyRepository(copy) {
  const { stdout } = await run('git ls-files -z --cached --others --exclude-standard', root);
  for (const file of stdout.split('\0').filter((file) => file && existsSync(inRoot(file))))
    cpSync(inRoot(file), join(copy, file));
  await run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    copy,
  );
  return `git+${pathToFileURL(copy)}`;
}

export default async function pack(project) {
  await run('node scripts/install-packages.js tests/package', root);
  const scratch = mkdtempSync(join(tmpdir(), 'fullbleed-'));
  const gitUrl = await copyRepository(join(scratch, 'repository'));
  const [command] = examplesIn('README.md', 'sh')[0].match(/npm pack .*/);
  const { stdout } = await run(command.replace(/git\+\S+/, `"${gitUrl}"`), scratch);
  const tarball = join(scratch, stdout.trim().split('\n').at(-1));

  rmSync(WORKSPACE, { recursive: true, force: true });
  mkdirSync(PACKED, { recursive: true });
  writeFiles(WORKSPACE, { 'svelte.config.js': 'export default {};' });
  await run(`tar -xzf "${tarball}" --strip-components 1`, PACKED);

  project.provide('packed', { scratch, gitUrl, tarball });
  return () => rmSync(scratch, { recursive: true, force: true });
}
