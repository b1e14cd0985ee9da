// Fails if two folders of the library import each other, or if one holds too many files.
import { basename, dirname } from 'node:path';
import { cruise } from 'dependency-cruiser';
import settings from '../.dependency-cruiser.js';

const MOST_FILES = 20;

const { output } = await cruise(['src/lib'], settings.options);
const files = new Map();
/** For each pair of folders, one import from the first to the second. */
const imports = new Map();

for (const { source, dependencies } of output.modules) {
  const folder = dirname(source);
  files.set(folder, new Set(files.get(folder)).add(source));
  // An entry point only gathers what the folders around it export.
  if (basename(source) === 'index.ts') continue;
  for (const { resolved } of dependencies)
    imports.set(`${folder} ${dirname(resolved)}`, `${source} imports ${resolved}`);
}

const faults = [];
for (const [folder, { size }] of files) {
  if (size > MOST_FILES) faults.push(`${folder} holds ${size} files. Split it by job.`);
}
for (const [pair, example] of imports) {
  const [from, to] = pair.split(' ');
  const back = imports.get(`${to} ${from}`);
  if (from < to && back) faults.push(`Two folders import each other: ${example}, and ${back}.`);
}

for (const fault of faults) console.error(fault);
if (faults.length) process.exitCode = 1;
