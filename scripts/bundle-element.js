// Builds dist/full-page.js: <full-page> as one file, for a <script> tag of either kind.
import { build } from 'vite';

await build({
  configFile: false,
  publicDir: false,
  logLevel: 'error',
  build: {
    emptyOutDir: false,
    lib: {
      entry: 'src/lib/element/index.ts',
      formats: ['iife'],
      name: 'Fullbleed',
      fileName: () => 'full-page.js',
    },
    outDir: process.argv[2] ?? 'dist',
  },
});
