import { Lazy } from '../dom/loading/lazy.js';

export const viewerCode = new Lazy(() => import('./viewer-code.js'));
