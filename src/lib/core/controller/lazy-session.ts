import { Lazy } from '../../dom/lazy.js';

/** The code for opening. It is apart from `lazy-modules.ts`, which that code imports. */
export const sessionCode = new Lazy(() => import('./session.js'));
