import type { Layer } from '../../dom/shared-state.js';
import { watchPopups } from '../popups/watch-popups.js';
import { coverPage, type PageBehind } from './cover-page.js';

export type { PageBehind };

/**
 * Looks after the page around an open element: lifts its popups, and covers the rest. None of it
 * is needed for the first frame, so it loads and starts while the element is on its way.
 */
export const managePageBehind = (layer: Layer, bodyBefore: Element[]): PageBehind =>
  coverPage(layer, (refresh) => watchPopups(layer, bodyBefore, refresh));
