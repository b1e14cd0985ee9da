import { Lazy } from '../../dom/lazy.js';

export const deepLinkCode = new Lazy(() => import('./deep-link.js'));
