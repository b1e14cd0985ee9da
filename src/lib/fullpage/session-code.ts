// What a controller needs to open an element of the page, and so does not have to load with it.
import { PageElement } from '../core/expanded/page-element.js';
import { announceResize } from '../core/layout/announce-resize.js';
import { layoutSwap } from '../core/motion/layout-swap.js';
import { morph } from '../core/motion/morph.js';
import { FEATURES, nativeCode, pageBehindCode } from './loading.js';
import { Runner, type Kind, type RunnerOwner } from '../core/controller/runner.js';
import { togglesOf } from '../core/controller/triggers.js';
import { prepareArrival } from '../core/controller/arrival.js';
import { adoptButtonStyles } from '../core/buttons/button.js';
import { prepareStyles } from '../core/layer/layer-styles.js';
import { prepareFill } from '../core/fill/fill-code.js';
import { zoomCode } from '../core/fill/zoom/zoom.js';

const PAGE_ELEMENT: Kind = {
  features: FEATURES,
  nativeCode,
  pageCode: pageBehindCode,
  prepareArrival,
  preload: ({ fill }) => fill === 'zoom' && zoomCode.preload(),
  defaultEffect: morph,
  layoutSwap,
  onresize: announceResize,
  expand: (layer, bounds, owner) =>
    new PageElement(layer, bounds, {
      ...owner,
      findToggles: () => togglesOf(layer.element),
    }),
};

export const code = {
  nativeCode,
  createRunner: (owner: RunnerOwner): Runner => new Runner(owner, PAGE_ELEMENT),
  prepare(element: Element): void {
    prepareStyles(element);
    adoptButtonStyles(element);
    prepareFill(element);
  },
};
