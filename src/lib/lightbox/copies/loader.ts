import { Lazy } from '../../dom/lazy.js';

export const copiesCode = new Lazy(() => import('./copies.js'));
