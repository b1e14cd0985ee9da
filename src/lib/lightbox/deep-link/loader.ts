import { Lazy } from '../../dom/lazy.js';

/** It is apart from `loader.ts`, because the viewer's code imports it too. */
export const deepLinkCode = new Lazy(() => import('./deep-link.js'));
