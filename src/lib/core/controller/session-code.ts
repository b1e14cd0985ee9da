// What a controller needs to open an element of the page, and so does not have to load with it.
import { PageElement } from '../expanded/page-element.js';
import { announceResize } from '../layout/announce-resize.js';
import { morph } from '../motion/morph.js';
import { FEATURES, mediaFullscreenCode, nativeCode } from './loading.js';
import { Runner, type Kind, type RunnerOwner } from './runner.js';
import { togglesOf } from './triggers.js';

export { prepareStyles } from '../styles/layer-styles.js';
export { nativeCode };

const PAGE_ELEMENT: Kind = {
  features: FEATURES,
  nativeCode,
  defaultEffect: morph,
  onresize: announceResize,
  expand: (layer, bounds, owner) =>
    new PageElement(layer, bounds, {
      ...owner,
      findToggles: () => togglesOf(layer.element),
      allowMediaFullscreen: () =>
        mediaFullscreenCode.use(
          (code) => code.allowMediaFullscreen(layer.element),
          owner.onloadfail,
        ),
    }),
};

export const createRunner = (owner: RunnerOwner): Runner => new Runner(owner, PAGE_ELEMENT);
