import { borrowAttribute } from '../../dom/attributes.js';
import { zoomOf } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { removeOwnNode } from '../layer/outside.js';
import { enterTopLayer, OWN_LOOK } from '../layer/top-layer.js';
import { unzoom, type Bounds } from '../layout/bounds.js';

/**
 * Shows a button as part of a layer. It is a sibling, since media cannot have children, and a near
 * one, since a dialog around the target closes at a click anywhere else.
 */
export function showButton(button: HTMLElement, layer: Layer, after: Element): Undo {
  button.slot = after.slot;
  after.after(button);
  layer.parts.add(button);
  return undoAll(
    () => {
      layer.parts.delete(button);
      removeOwnNode(button, 'data-fullpage-button');
    },
    borrowAttribute(button, 'data-fullpage-floating'),
    enterTopLayer(button, OWN_LOOK),
  );
}

/** Puts a button in a corner of `bounds`, clear of the notch. */
export function placeButton(
  button: HTMLElement,
  { x, y, width, height }: Bounds,
  ...sides: ('top' | 'bottom' | 'left' | 'right')[]
): void {
  const gaps = {
    top: y,
    left: x,
    right: `100% - ${x} - ${width}`,
    bottom: `100% - ${y} - ${height}`,
  };
  const { style } = button;
  const zoom = zoomOf(button);
  style.inset = '';
  for (const side of sides) {
    // Negative while the element reaches under a scrollbar that is about to go.
    const gap = `(${unzoom(gaps[side], zoom)})`;
    const notch = `max(0px,env(safe-area-inset-${side},0px) - max(0px,${gap}))`;
    style[side] = `calc(${gap} + ${notch} + var(--fullpage-button-inset,12px))`;
  }
}
