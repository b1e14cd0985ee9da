import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [sveltekit()],
  // The site imports these late, and Vite would reload the page on finding them.
  optimizeDeps: { include: ['leaflet', 'minisearch'] },
  // For the manual's pictures.
  server: { fs: { allow: ['docs'] } },
});
