// What a controller needs to open an element of the page, and so does not have to load with it.
import { prepareArrival } from '../core/controller/arrival.js';
import { expandPageElement, type PageElementOwner } from '../core/expanded/page-element.js';
import { allowOwnFullscreen } from '../core/fullscreen/own-fullscreen.js';
import { findContainer } from '../core/layout/container.js';
import { watchInput } from '../core/keyboard/last-input.js';
import { undoAll } from '../dom/undo.js';
import { createController, type Controller, type Kind } from '../core/controller/controller.js';
import { fillCode, prepareFill, zoomCode, type FillCode } from '../core/fill/fill-code.js';
import type { FeatureTable } from '../core/controller/features.js';
import { togglesOf } from '../core/controller/triggers.js';
import { adoptElementStyles } from '../core/expanded/element-styles.js';
import { FEATURES, optionalCode } from './loading.js';
import type { FullpageOptions } from '../core/types.js';

export interface SessionCode {
  createController(
    element: HTMLElement,
    options: FullpageOptions,
    onsync: () => void,
    features?: FeatureTable,
  ): Controller;
  /** Imported from here, so that a bundler knows that all else has loaded before it. */
  loadOptional: typeof optionalCode.load;
}

export function createSessionCode(fill: FillCode = fillCode): SessionCode {
  const kind: Omit<Kind, 'features'> = {
    prepareArrival,
    allowOwnFullscreen,
    findContainer,
    findTrap: (element) => fill.module?.findTrap(element),
    expand(layer, bounds, { options, close, features }, wasLifted) {
      const owner: PageElementOwner = {
        options,
        close,
        fillCode: fill,
        findToggles: () => togglesOf(layer.element),
        planOthers: (...given) => features.running().flatMap((it) => it.animate?.(...given) ?? []),
      };
      return expandPageElement(layer, bounds, owner, wasLifted);
    },
  };
  return {
    loadOptional: () => optionalCode.load(),
    createController(element, options, onsync, features) {
      // Now, since each of these would delay the first opening.
      adoptElementStyles(element);
      prepareFill(element, fill);
      const table = { ...FEATURES, ...features };
      const controller = createController(element, options, { ...kind, features: table }, (now) => {
        if (now.fill === 'zoom') zoomCode.preload();
        onsync();
      });
      controller.destroy = undoAll(watchInput(), controller.destroy);
      return controller;
    },
  };
}
