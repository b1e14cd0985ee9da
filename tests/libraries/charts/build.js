// Bundles the scenes, and the recipes of the manual's page on sizing, into the folder given.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import { build } from 'vite';
import { alias, inRoot } from '../../support/paths.js';
import { readRecipes } from './recipes.js';

const recipes = readRecipes(readFileSync(inRoot('docs/sizing.md'), 'utf8'));
const fileOf = (index) => join(import.meta.dirname, `Recipe${index}.svelte`);
const loaders = recipes.map(
  ({ name }, index) => `${JSON.stringify(name)}: () => import(${JSON.stringify(fileOf(index))})`,
);
const modules = new Map([
  ['manual:recipes', `export default { ${loaders} }`],
  ...recipes.map(({ source }, index) => [fileOf(index), source]),
]);

await build({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'error',
  resolve: { alias },
  plugins: [
    {
      name: 'recipes',
      enforce: 'pre',
      resolveId: (id) => (modules.has(id) ? id : null),
      load: (id) => modules.get(id),
    },
    svelte({ configFile: false, onwarn() {} }),
    tailwind(),
  ],
  build: {
    outDir: process.argv[2],
    emptyOutDir: true,
    minify: false,
    reportCompressedSize: false,
  },
});
