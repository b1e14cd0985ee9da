import { Lazy } from '../../dom/loading/lazy.js';

export const mediaFullscreenCode = new Lazy(() => import('./video-and-iframe.js'));
