import { loaded } from '../dom/lazy.js';
import { OverlayElement } from '../core/expanded/overlay-element.js';
import { prepareStyles } from '../core/layer/layer-styles.js';
import type { FullpageController } from '../core/types.js';
import { Controller, type SessionCode } from '../core/controller/controller.js';
import { historyCode } from './loading.js';
import { Runner, type Kind } from '../core/controller/runner.js';

const OVERLAY: Kind = {
  features: { history: historyCode },
  expand: (layer, bounds) => new OverlayElement(layer, bounds),
};

const code = loaded<SessionCode>({
  prepare: prepareStyles,
  createRunner: (owner) => new Runner(owner, OVERLAY),
});

/**
 * For an element that has no place on the page, and brings its own role, name, effect, layout and
 * controls, as the lightbox's viewer does. Its only feature is `history`, and its caller checks
 * the options.
 */
export const createOverlay = (element: HTMLElement): FullpageController =>
  new Controller(element, {}, { code });
