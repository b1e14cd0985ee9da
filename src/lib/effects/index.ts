export type { Effect, Stage } from '../core/types.js';
export { fade, type FadeOptions } from './fade.js';
export { morph, type MorphOptions } from './morph.js';
export { resize } from './resize.js';
export { reveal, type RevealOptions } from './reveal.js';
export { spring, type SpringOptions } from './spring.js';
export { warp } from './warp/index.js';
export type { Activation, Timing, Transformation, WarpOptions } from './warp/options.js';
