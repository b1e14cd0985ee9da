export { showCaption } from './copy-caption.js';
export { diagramUrl } from './copy-diagram.js';
export { default as Diagram } from './Diagram.svelte';
