import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [sveltekit()],
  // The demo imports it late, and Vite would reload the page on finding it.
  optimizeDeps: { include: ['leaflet'] },
});
