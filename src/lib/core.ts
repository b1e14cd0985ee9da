export type { Box, Framing, Point, Size } from './dom/geometry.js';
export {
  createFullpage,
  fullpageAll,
  type FullpageAllOptions,
} from './fullpage/create-fullpage.js';
export { fullscreen } from './core/fullscreen/standalone.js';
export type { Fullscreen, FullscreenRequest } from './core/fullscreen/standalone.js';
export { browserHistory, type DeepLink } from './features/history/browser-history.js';
export type * from './core/types.js';
