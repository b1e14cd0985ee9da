import { Lazy } from '../../dom/lazy.js';

export const mediaFullscreenCode = new Lazy(() => import('./media-fullscreen.js'));
