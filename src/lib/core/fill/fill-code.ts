import { Lazy } from '../../dom/lazy.js';
import { hasLargeContent } from './large-content.js';

/** An element that is a picture, a frame or a few lines of text has no use for it. */
export const fillCode = /* @__PURE__ */ new Lazy(() => import('./fill.js'));

export type FillCode = typeof fillCode;

/** Fetches the code ahead of the first opening, if this element will need it. */
export function prepareFill(element: Element, code: FillCode): void {
  if (!code.module && hasLargeContent(element)) code.preload();
}
