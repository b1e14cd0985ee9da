export { MarkupGallery } from './markup/markup-gallery.svelte.js';
export { default as Viewer } from './viewer/Viewer.svelte';
export { preloadForOptions } from './extras/loader.js';
