export { browserHistory, type DeepLink } from './browser-history.js';
export { createFullpage } from './create-fullpage.js';
export type { Box, Framing, Point, Size } from './geometry.js';
export type * from './types.js';
export { fullpageAll, type FullpageAllOptions } from './fullpage-all.js';
export { fullscreen, type Fullscreen, type FullscreenRequest } from './fullscreen.js';
