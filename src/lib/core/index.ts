export type { Box, Framing, Point, Size } from '../dom/geometry.js';
export { createFullpage } from './controller/create-fullpage.js';
export { fullpageAll, type FullpageAllOptions } from './controller/fullpage-all.js';
export {
  fullscreen,
  type Fullscreen,
  type FullscreenRequest,
} from './fullscreen/plain-fullscreen.js';
export { browserHistory, type DeepLink } from './history/browser-history.js';
export type * from './types.js';
