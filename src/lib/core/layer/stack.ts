// The order of the elements that are open, across every copy of the library on the page.
import { removeFrom, shared, type Layer } from '../../dom/shared-state.js';
import { isInside } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';

export const isTopLayer = (layer: Layer): boolean => shared().layers.at(-1) === layer;

/** An open element, and all that shows along with it. */
export const membersOf = ({ element, parts, popups }: Layer): HTMLElement[] => [
  element,
  ...parts,
  ...popups,
];

/** The same of a layer and of all that opened later, which stand above it wherever they are. */
export function membersFrom(layer: Layer): HTMLElement[] {
  const { layers } = shared();
  return layers.slice(layers.indexOf(layer)).flatMap(membersOf);
}

/** From the top down, since a layer must not make inert what those above it have lifted. */
export function refreshLayers(): void {
  for (const layer of [...shared().layers].reverse()) layer.refresh?.();
}

export function addToStack(layer: Layer): Undo {
  const { layers } = shared();
  layers.push(layer);
  refreshLayers();
  return () => {
    removeFrom(layers, layer);
    refreshLayers();
  };
}

/** Closes at once whatever is open inside an element. */
export function dismissLayersInside(element: Element): void {
  for (const layer of [...shared().layers].reverse()) {
    if (layer.element !== element && isInside(layer.element, element)) layer.dismiss();
  }
}
