// Vite's build options for the files that run with no Svelte, and with no bundler.
import { fileURLToPath } from 'node:url';

const entryOf = (name) => fileURLToPath(new URL(`../src/lib/${name}/index.ts`, import.meta.url));

const NOTICE =
  '/*! svelte-fullbleed (MIT). For the code that it includes, see standalone/licenses.md. */';

/** One file for a <script> tag of either kind. It adds its exports to the global `Fullbleed`. */
const script = (name, fileName) => ({
  lib: { entry: entryOf(name), formats: ['iife'], name: 'Fullbleed', fileName: () => fileName },
  rolldownOptions: {
    // In a module, `this` would be undefined.
    output: {
      extend: true,
      postBanner: `${NOTICE}(function(){`,
      postFooter: '}).call(globalThis);',
    },
  },
});

export const elementOptions = script('element', 'full-page.js');
export const lightboxScriptOptions = script('lightbox', 'lightbox.js');

/** The lightbox as modules that hold what they need of Svelte, and still load on demand. */
export const lightboxModuleOptions = {
  lib: { entry: entryOf('lightbox'), formats: ['es'], fileName: () => 'standalone/lightbox.js' },
  license: { fileName: 'standalone/licenses.md' },
  rolldownOptions: { output: { chunkFileNames: 'standalone/[name]-[hash].js' } },
};

/** Vite leaves this to a library's users, and a <script> tag has no `process`. */
export const define = { 'process.env.NODE_ENV': '"production"' };
