import { Lazy } from './lazy.js';

/** The parts of the core that not every visitor needs. */
export const parts = {
  visit: new Lazy(() => import('./visit.js')),
  surroundings: new Lazy(() => import('./surroundings/index.js')),
  companions: new Lazy(() => import('./companions.js')),
  history: new Lazy(() => import('./history.js')),
};
