// What each entry adds to a Vite build, gzipped, Svelte aside.
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { alias, inRoot } from '../../tests/support/paths.js';
import { bytes, printTable } from './table.js';

/** Vite adds this helper once to any app that has a dynamic import, as every SvelteKit app does. */
const WITHOUT_HELPER = {
  name: 'without-helper',
  transform: (_, id) =>
    id.includes('vite/preload-helper') ? 'export const __vitePreload = (load) => load();' : null,
};

/** Builds `source` as an app's entry. Gives each file's size, and whether it loads at once. */
async function weighFiles(source, hasHelper = true) {
  const id = inRoot('bench/entry.js');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    mode: 'production',
    resolve: { alias },
    plugins: [
      !hasHelper && WITHOUT_HELPER,
      svelte({ configFile: false, compilerOptions: { dev: false } }),
      {
        name: 'entry',
        resolveId: (name) => (name === id ? id : null),
        load: (name) => (name === id ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: { polyfill: false },
      rolldownOptions: { input: id, external: [/^(svelte|vue)($|\/)/] },
    },
  });
  const byName = new Map(output.map((file) => [file.fileName, file]));
  const withImports = (file) =>
    file
      ? [
          file,
          ...[...(file.imports ?? []), ...(file.viteMetadata?.importedCss ?? [])].flatMap((name) =>
            withImports(byName.get(name)),
          ),
        ]
      : [];
  const first = withImports(output.find(({ isEntry }) => isEntry));
  return output.map((file) => ({
    name: file.name ?? file.fileName,
    size: gzipSync(file.code ?? file.source, { level: 9 }).length,
    isFirst: first.includes(file),
    code: file.code,
  }));
}

/** `all` leaves out the files that only the `companions` and `history` options fetch. */
export async function weigh(source) {
  const files = await weighFiles(source);
  const sum = (some) => some.reduce((total, { size }) => total + size, 0);
  const own = (await weighFiles(source, false)).filter(({ isFirst }) => isFirst);
  return {
    first: sum(files.filter(({ isFirst }) => isFirst)),
    ownFirst: sum(own),
    all: sum(files.filter(({ name }) => !/^(companions|history)$/.test(name))),
    everything: sum(files),
  };
}

export const importing = (name, from) =>
  `import { ${name} } from '${from}'; window.used = ${name};`;

export async function benchSizes() {
  const rows = [
    [
      'Bytes',
      'At first load',
      'Without Vite’s helper',
      'With default options',
      'With every option',
    ],
  ];
  for (const [name, source] of Object.entries({
    fullpage: importing('fullpage', 'svelte-fullbleed'),
    FullPage: importing('FullPage', 'svelte-fullbleed'),
    createFullpage: importing('createFullpage', 'svelte-fullbleed/core'),
    'focus-trap alone': importing('createFocusTrap', 'focus-trap'),
    lightbox: importing('lightbox', 'svelte-fullbleed'),
    warp: importing('warp', 'svelte-fullbleed/effects'),
    'vue-fullscreen, Vue aside': importing('api', 'vue-fullscreen'),
    PhotoSwipe: `import Loader from 'photoswipe/lightbox'; window.used = [Loader, () => [import('photoswipe'), import('photoswipe/style.css')]];`,
    'bigger-picture': `import used from 'bigger-picture/vanilla'; import 'bigger-picture/css'; window.used = used;`,
    'medium-zoom': `import used from 'medium-zoom'; window.used = used;`,
  })) {
    rows.push([name, ...Object.values(await weigh(source)).map(bytes)]);
  }
  printTable('Size, gzipped', rows);
}
