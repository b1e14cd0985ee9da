export type * from './gallery/types.js';
