import { px } from '../../dom/geometry.js';
import { contentWidthOf, flowChildren, measurerIn, paddingOf } from '../../dom/measure.js';
import { hasOwnText } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';
import { forceStyles } from './force-styles.js';

/** Gives the element at least the padding that a page's text has from the window's edge. */
export function padFromEdge(element: Element): Undo {
  const least = element.clientWidth < 600 ? 16 : 24;
  return forceStyles(element, {
    padding: paddingOf(element)
      .map((own) => px(Math.max(own, least)))
      .join(' '),
  });
}

/** Whether a box with text in it reaches a side of the element. On the page, its parent gave the spacing. */
export function hasTextAtEdge(element: HTMLElement): boolean {
  /** Text that is nearer than this to the edge touches it, in pixels. */
  const NEAR = 8;
  const MAX_BOXES = 60;
  /** Editors, terminals and drawings lay out their own text. */
  const WIDGET =
    'svg,textarea,button,[data-fullpage-lone] > *,[contenteditable],[aria-hidden=true]';
  const measure = measurerIn(element);
  const queue: Element[] = [element];
  for (const box of queue) {
    const { x, width } = measure(box);
    const left = x + box.clientLeft - element.clientLeft + paddingOf(box)[3];
    const right = element.clientWidth - left - (box.clientWidth ? contentWidthOf(box) : width);
    if (!(Math.min(left, right) < NEAR) || (box !== element && box.matches(WIDGET))) continue;
    if (hasOwnText(box) && !box.matches('svg,canvas,video,iframe')) return true;
    if (queue.length < MAX_BOXES && !box.matches('svg,video'))
      queue.push(...flowChildren(box).slice(0, 8));
  }
  return false;
}
