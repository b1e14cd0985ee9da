import type { Layer } from '../../dom/shared-state.js';
import { isInside } from '../../dom/tree.js';
import { findShownByPage, showAgain } from './page-dialogs.js';
import { isTopLayer } from './stack.js';

/**
 * Brings back to the front what the element now covers but the browser still sends input to: a
 * modal dialog, outside which all is inert, and a popover inside, which takes the next Escape.
 */
export function uncoverDialogs(layer: Layer): void {
  if (!isTopLayer(layer)) return;
  const { element } = layer;
  const shown = findShownByPage();
  const modals = shown.filter((node) => node.matches('dialog:modal'));
  const popovers = shown.filter(
    (node) => node !== element && isInside(node, element) && /auto|hint/.test(`${node.popover}`),
  );
  showAgain([...findBlocking(modals, element), ...popovers]);
}

/** The last of `modals` is the top one. Under a dialog around the element, others may stay. */
function findBlocking(modals: HTMLElement[], element: Element): HTMLElement[] {
  const isAround = (dialog: Element): boolean => isInside(element, dialog);
  return modals.some(isAround) ? modals.slice(-1).filter((top) => !isAround(top)) : modals;
}
