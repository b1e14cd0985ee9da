// Builds `app/`, with the library's source in it, in a folder from which it finds one SvelteKit.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withLock } from '../../support/lock.js';
import { installPackages } from '../../support/packages.js';
import { inRoot, root } from '../../support/paths.js';

const HERE = 'tests/libraries/sveltekit';

const KITS = {
  2: { home: root, node: process.execPath, tsconfig: './.svelte-kit/tsconfig.json' },
  3: {
    home: inRoot(HERE),
    node: inRoot(HERE, 'node_modules/.bin/node'),
    tsconfig: '$app/tsconfig',
  },
};

const VITE_CONFIG = `import adapter from '@sveltejs/adapter-static';
  import { sveltekit } from '@sveltejs/kit/vite';
  export default {
    resolve: { alias: { 'svelte-fullbleed': import.meta.dirname + '/src/library' } },
    plugins: [sveltekit({ adapter: adapter({ fallback: '404.html' }), prerender: { crawl: false } })],
  };`;

function hashOf(...folders) {
  const hash = createHash('sha256').update(VITE_CONFIG);
  const entries = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true }),
  );
  for (const file of entries.filter((entry) => entry.isFile()))
    hash.update(readFileSync(join(file.parentPath, file.name)));
  return hash;
}

function build(folder, { home, node, tsconfig }) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(inRoot(HERE, 'app'), folder, { recursive: true });
  cpSync(inRoot('src/lib'), join(folder, 'src/library'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: tsconfig, include: ['src'] }),
  );
  writeFileSync(join(folder, 'vite.config.js'), VITE_CONFIG);
  execFileSync(node, [join(home, 'node_modules/vite/bin/vite.js'), 'build', '-l', 'error'], {
    cwd: folder,
    env: { PATH: process.env.PATH, NODE_ENV: 'production' },
    encoding: 'utf8',
  });
}

/** Gives the folder of the built site. */
export function buildApp(version) {
  const kit = KITS[version];
  const folder = join(kit.home, '.cache', `kit-${version}`);
  const stamp = join(folder, 'stamp');
  const hash = hashOf(inRoot('src/lib'), inRoot(HERE, 'app'))
    .update(readFileSync(join(kit.home, 'package-lock.json')))
    .digest('hex');
  withLock(`kit-${version}`, () => {
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
    if (kit.home !== root) installPackages(HERE);
    build(folder, kit);
    writeFileSync(stamp, hash);
  });
  return join(folder, 'build');
}
