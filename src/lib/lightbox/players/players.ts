// Each is named after the type of slide that it plays.
export { default as embed } from './Embed.svelte';
export { default as iframe } from './Page.svelte';
export { default as video } from './Video.svelte';
