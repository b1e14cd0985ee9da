// What a controller needs to open an element of the page, and so does not have to load with it.
import { PageElement } from '../expanded/page-element.js';
import { announceResize } from '../layout/announce-resize.js';
import { layoutSwap } from '../motion/layout-swap.js';
import { morph } from '../motion/morph.js';
import { FEATURES, nativeCode, pageBehindCode } from './loading.js';
import { Runner, type Kind, type RunnerOwner } from './runner.js';
import { togglesOf } from './triggers.js';
import { prepareArrival } from './arrival.js';
import { adoptButtonStyles } from '../controls/button.js';
import { prepareStyles } from '../styles/layer-styles.js';
import { prepareFill } from '../layout/fill/fill-code.js';
import { zoomCode } from '../layout/zoom/zoom.js';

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
