// Measures what each entry adds to a Vite build, gzipped, Svelte aside.
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { alias, root } from '../tests/support/paths.js';

/** Builds `source` as an app's entry. Gives each file's size, and whether it loads at once. */
export async function measure(source, from = root) {
  const id = `${from}/measured.js`;
  const { output } = await build({
    root: from,
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias },
    plugins: [
      svelte({ configFile: false }),
      {
        name: 'entry',
        resolveId: (name) => (name === id && id) || null,
        load: (name) => (name === id ? source : null),
      },
    ],
    build: {
      write: false,
      // Vite's own helper for preloading, which an app pays for once, whatever it imports.
      modulePreload: false,
      rolldownOptions: { input: id, external: [/^svelte($|\/)/] },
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
    bytes: gzipSync(file.code ?? file.source, { level: 9 }).length,
    isFirst: first.includes(file),
    code: file.code,
  }));
}
