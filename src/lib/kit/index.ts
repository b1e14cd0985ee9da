export { kitHistory } from './kit-history.svelte.js';
