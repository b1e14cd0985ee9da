import { shared } from '../dom/shared-state.js';
import { expandOverlay } from '../core/expanded/overlay-element.js';
import { adoptLayerStyles } from '../core/layer/layer-styles.js';
import type { FullpageController } from '../core/types.js';
import { createController, type Kind } from '../core/controller/controller.js';
import { historyCode } from './loading.js';

const OVERLAY: Kind = {
  features: { history: historyCode },
  expand: expandOverlay,
};

/**
 * For an element that has no place on the page, and brings its own role, name, effect, layout and
 * controls, as the lightbox's viewer does. Its only feature is `history`, and its caller checks
 * the options.
 */
export function createOverlay(element: HTMLElement): FullpageController {
  shared().targets.add(element);
  adoptLayerStyles(element);
  return createController(element, {}, OVERLAY);
}
