import { Lazy } from '../dom/lazy.js';

export const viewerCode = new Lazy(() => import('./viewer-code.js'));
