// What a controller needs to open an element of the page, and so does not have to load with it.
import { PageElement } from '../core/expanded/page-element.js';
import { announceResize } from '../core/layout/announce-resize.js';
import { layoutSwap } from '../core/motion/layout-swap.js';
import { morph } from '../core/motion/morph.js';
import { FEATURES } from './loading.js';
import { Runner, type Kind } from '../core/controller/runner.js';
import { togglesOf } from '../core/controller/triggers.js';
import { prepareArrival } from '../core/controller/arrival.js';
import { adoptButtonStyles } from '../core/buttons/button.js';
import { prepareStyles } from '../core/layer/layer-styles.js';
import { fillCode, prepareFill, type FillCode } from '../core/fill/fill-code.js';
import type { SessionCode } from '../core/controller/controller.js';
import { zoomCode } from '../core/fill/zoom/zoom.js';

export function createSessionCode(fill: FillCode = fillCode): SessionCode {
  const kind: Kind = {
    features: FEATURES,
    prepareArrival,
    preload: (options) => options.fill === 'zoom' && zoomCode.preload(),
    defaultEffect: morph,
    layoutSwap,
    onresize: announceResize,
    expand: (layer, bounds, owner) =>
      new PageElement(layer, bounds, {
        ...owner,
        fillCode: fill,
        findToggles: () => togglesOf(layer.element),
      }),
  };
  return {
    createRunner: (owner) => new Runner(owner, kind),
    prepare(element) {
      prepareStyles(element);
      adoptButtonStyles(element);
      prepareFill(element, fill);
    },
  };
}
