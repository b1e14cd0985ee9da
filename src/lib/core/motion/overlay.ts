import { px, type Box } from '../../dom/geometry.js';
import { shared } from '../../dom/shared-state.js';
import { undoAll } from '../../dom/undo.js';
import { bringToFront, enterTopLayer } from '../layer/top-layer.js';
import type { Stage } from '../types.js';

/** Shows `node` at `box`, over the travelling element and under its controls, until the animation ends. */
export function overlay(
  { element, signal }: Stage,
  node: HTMLElement,
  { x, y, width, height }: Box,
): void {
  const layer = shared().layers.find((layer) => layer.element === element);
  node.setAttribute('data-fullpage-ignore', '');
  node.setAttribute('aria-hidden', 'true');
  node.style.cssText = `all:unset;position:fixed;z-index:2147483647;pointer-events:none;
    left:${px(x)};top:${px(y)};width:${px(width)};height:${px(height)}`;
  // The lightbox's picture is not a layer of its own, but a part of one.
  if (layer) document.body.append(node);
  else element.after(node);
  signal.addEventListener(
    'abort',
    undoAll(() => node.remove(), layer && enterTopLayer(node)),
  );
  layer?.parts.forEach(bringToFront);
}
