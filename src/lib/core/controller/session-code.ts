// What a controller needs to open an element of the page, and so does not have to load with it.
import { PageElement } from '../expanded/page-element.js';
import { announceResize } from '../layout/announce-resize.js';
import { morph } from '../motion/morph.js';
import { FEATURES, nativeCode, pageBehindCode } from './loading.js';
import { Runner, type Kind, type RunnerOwner } from './runner.js';
import { togglesOf } from './triggers.js';
import { prepareArrival } from './arrival.js';
import { adoptButtonStyles } from '../controls/button.js';
import { prepareStyles as prepareLayerStyles } from '../styles/layer-styles.js';

export { nativeCode };

const PAGE_ELEMENT: Kind = {
  features: FEATURES,
  nativeCode,
  pageCode: pageBehindCode,
  prepareArrival,
  defaultEffect: morph,
  onresize: announceResize,
  expand: (layer, bounds, owner) =>
    new PageElement(layer, bounds, {
      ...owner,
      findToggles: () => togglesOf(layer.element),
    }),
};

export const createRunner = (owner: RunnerOwner): Runner => new Runner(owner, PAGE_ELEMENT);

export function prepareStyles(element: Element): void {
  prepareLayerStyles(element);
  adoptButtonStyles(element);
}
