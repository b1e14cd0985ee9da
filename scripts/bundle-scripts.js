// Builds dist/full-page.js, dist/lightbox.js and dist/standalone.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import {
  define,
  elementOptions,
  lightboxModuleOptions,
  lightboxScriptOptions,
} from './bundle-options.js';

// Whoever runs this may have it set for their own work, and would get Svelte's development build.
process.env.NODE_ENV = 'production';

for (const options of [elementOptions, lightboxScriptOptions, lightboxModuleOptions]) {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    define,
    plugins: [svelte({ configFile: false, compilerOptions: { discloseVersion: false } })],
    build: { ...options, emptyOutDir: false },
  });
}
