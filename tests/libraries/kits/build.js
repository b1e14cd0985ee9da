// Bundles each page of `pages/`, with the kit that it imports, into the folder given.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const pages = join(import.meta.dirname, 'pages');
const HELPERS = ['shared.js', 'react.jsx', 'vue.js'];

await build({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'error',
  base: '/kits/',
  build: {
    outDir: process.argv[2],
    emptyOutDir: true,
    minify: false,
    cssMinify: false,
    reportCompressedSize: false,
    rolldownOptions: {
      input: readdirSync(pages)
        .filter((name) => !HELPERS.includes(name))
        .map((name) => join(pages, name)),
      output: { entryFileNames: '[name].js', assetFileNames: '[name][extname]' },
    },
  },
});
