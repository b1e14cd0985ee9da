// Bundles the recipes of the manual's page on Markdown into the folder given.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import { mdsvex } from 'mdsvex';
import { build } from 'vite';
import { alias, inRoot } from '../../support/paths.js';
import { readRecipes } from '../charts/recipes.js';

// As files, since mdsvex reads its layout from the disk.
const folder = join(import.meta.dirname, '.cache');
const fileOf = (name) => join(folder, `${name.replaceAll(' ', '-')}.svelte`);
const recipes = readRecipes(readFileSync(inRoot('docs/markdown.md'), 'utf8'));
const loaders = recipes.map(
  ({ name }) => `${JSON.stringify(name)}: () => import(${JSON.stringify(fileOf(name))})`,
);
mkdirSync(folder, { recursive: true });
for (const { name, source } of recipes) writeFileSync(fileOf(name), source);
writeFileSync(join(folder, 'recipes.js'), `export default { ${loaders} }`);

await build({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'error',
  resolve: { alias },
  plugins: [
    svelte({
      configFile: false,
      extensions: ['.svelte', '.svx'],
      preprocess: mdsvex({ layout: fileOf('mdsvex') }),
      onwarn() {},
    }),
    tailwind(),
  ],
  build: { outDir: process.argv[2], emptyOutDir: true, minify: false, reportCompressedSize: false },
});
