import { fileURLToPath } from 'node:url';

/** Vite's build options for <full-page> as one file, for a <script> tag of either kind. */
export const elementOptions = {
  lib: {
    entry: fileURLToPath(new URL('../src/lib/element/index.ts', import.meta.url)),
    formats: ['iife'],
    name: 'Fullbleed',
    fileName: () => 'full-page.js',
  },
};
