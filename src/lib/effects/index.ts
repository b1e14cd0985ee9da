export type { Effect, Stage } from '../core/types.js';
export { morph, type MorphOptions } from './morph.js';
