// Where the package tests work. Under WORKSPACE, `svelte-fullbleed` is the packed library, and every
// other import finds the tools of this folder and of the project, so no app has to be installed.
import { exec } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { inRoot } from '../support/paths.js';

export const WORKSPACE = inRoot('tests/package/.cache');
export const PACKED = join(WORKSPACE, 'node_modules/svelte-fullbleed');

// Without what npm and Vitest have set for this project's own run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|VITEST.*|npm_(package|lifecycle|config_local).*)$/.test(name),
  ),
);
env.NO_COLOR = '1';
env.PATH = [inRoot('tests/package/node_modules/.bin'), inRoot('node_modules/.bin'), env.PATH].join(
  delimiter,
);

/** Resolves to `{ stdout, stderr }`. If the command fails, the error has those too. */
export const run = (command, cwd) =>
  promisify(exec)(command, { cwd, env }).catch((error) => {
    error.message += error.stdout;
    throw error;
  });

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  return folder;
}

export const tsconfig = (compilerOptions) => ({
  compilerOptions: {
    target: 'esnext',
    module: 'esnext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: ['svelte'],
    checkJs: true,
    // Or else a loose `option: value` would pass as a statement, unchecked.
    allowUnusedLabels: false,
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    ...compilerOptions,
  },
});

/** Compiles and type-checks the Svelte, JavaScript and TypeScript files in a folder. */
export async function findErrors(folder) {
  const command = 'svelte-check --tsconfig tsconfig.json --output machine-verbose';
  const { stdout } = await run(command, folder).catch((failure) => failure);
  if (!/ COMPLETED [1-9]/.test(stdout)) throw new Error(`svelte-check checked nothing: ${stdout}`);
  return [...stdout.matchAll(/^\d+ ({.*)/gm)]
    .map(([, json]) => JSON.parse(json))
    .filter(({ type }) => type === 'ERROR')
    .map(({ filename, start, code, message }) => ({
      file: filename,
      line: start.line + 1,
      code,
      message,
    }));
}
