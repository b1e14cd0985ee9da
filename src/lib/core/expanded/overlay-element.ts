import { borrowAttribute } from '../../dom/attributes.js';
import type { Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import { enterTopLayer, isInTopLayer, OWN_LOOK } from '../layer/top-layer.js';
import { setBoundsOf, type Bounds } from '../layout/bounds.js';
import { runEffect } from '../motion/motion.js';
import type { FullpageOptions, Phase } from '../types.js';
import type { ExpandedElement } from './expanded-element.js';

/**
 * Lifts an element that exists only to be open. It has no place on the page that would have to be
 * held or measured. Its owner keeps it free of CSS `zoom`, and leaves its inline styles alone.
 */
export function expandOverlay(
  { element }: Layer,
  bounds: Bounds,
  { options }: { options(): FullpageOptions },
): ExpandedElement {
  const undos = new UndoMap();
  const setPhase = (phase: Phase): void =>
    undos.keep('phase', phase, () => borrowAttribute(element, 'data-fullpage', phase));
  // Its effect knows where it comes from, and where it goes.
  const ends = { element, origin: element, from: null, to: { x: 0, y: 0, width: 0, height: 0 } };

  setBoundsOf(element, bounds);
  setPhase('opening');
  const style = getComputedStyle(element);
  const { animationName } = style;
  const leave = enterTopLayer(element, OWN_LOOK);
  // A page's entrance for its own popovers would start with the box.
  if (style.animationName !== animationName) element.style.animationName = animationName;

  return {
    plan: (controls) => runEffect(options().effect!, controls, ends),
    setPhase,
    setBounds: (bounds) => setBoundsOf(element, bounds),
    repair: () => !!element.popover && !isInTopLayer(element),
    // It gets its box last, since each step into the top layer would lay that out anew.
    release: undoAll(undos.clear, leave, borrowAttribute(element, 'data-fullpage-box')),
  };
}
