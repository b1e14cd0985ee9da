import { Lazy } from '../../dom/lazy.js';

/** The chunk that draws and places expand buttons. */
export const buttonCode = /* @__PURE__ */ new Lazy(() => import('./expand-button.js'));
