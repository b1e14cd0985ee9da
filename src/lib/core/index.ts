export type { Box, Framing, Point, Size } from '../dom/measuring/geometry.js';
export { createFullpage } from './controller/create-fullpage.js';
export { fullpageAll, type FullpageAllOptions } from './controller/fullpage-all.js';
export { fullscreen, type Fullscreen, type FullscreenRequest } from './fullscreen/standalone.js';
export { browserHistory, type DeepLink } from '../features/history/browser-history.js';
export type * from './types.js';
