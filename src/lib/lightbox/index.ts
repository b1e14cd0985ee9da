export { createLightbox } from './create-lightbox.js';
export type * from './gallery/types.js';
