// Bundles each page of `pages/`, or the page of `dialogs/`, with the kits that it imports.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { alias } from '../../support/paths.js';

const [name, outDir] = process.argv.slice(2);
const HELPERS = ['shared.js', 'react.jsx', 'vue.js'];
const pages = readdirSync(join(import.meta.dirname, 'pages')).filter((it) => !HELPERS.includes(it));
const INPUTS = { kits: pages.map((page) => `pages/${page}`), dialogs: ['dialogs/hosts.jsx'] };

await build({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'error',
  base: `/${name}/`,
  plugins: [svelte({ configFile: false })],
  resolve: { alias },
  build: {
    outDir,
    emptyOutDir: true,
    minify: false,
    cssMinify: false,
    reportCompressedSize: false,
    rolldownOptions: {
      input: INPUTS[name].map((input) => join(import.meta.dirname, input)),
      output: { entryFileNames: '[name].js', assetFileNames: '[name][extname]' },
    },
  },
});
