export { browserHistory, type DeepLink } from './browser-history.js';
export { createFullpage } from './create-fullpage.js';
export type { Box, Framing, Point, Size } from './geometry.js';
export type * from './types.js';
