// Builds dist/full-page.js.
import { build } from 'vite';
import { elementOptions } from './element-options.js';

await build({
  configFile: false,
  publicDir: false,
  logLevel: 'error',
  build: { ...elementOptions, emptyOutDir: false },
});
