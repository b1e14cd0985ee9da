export type * from './core/types.js';
export { fullpage, type FullpageParameters } from './svelte/action.js';
export { getFullpage } from './svelte/context.js';
export { default as FullPage, type FullPageProps } from './svelte/FullPage.svelte';
export { FullpageState } from './svelte/fullpage-state.svelte.js';
export { default as FullPageToggle } from './svelte/FullPageToggle.svelte';
export { lightbox } from './lightbox/action.js';
export { default as Lightbox, type LightboxProps } from './lightbox/Lightbox.svelte';
export type * from './lightbox/types.js';
