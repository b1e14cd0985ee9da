import { borrowAttribute } from '../../dom/attributes.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { isShownByPage, showPopover, unnoticed } from './page-dialogs.js';
import { restack } from './top-layer.js';

/** Entering fullscreen closes every popover but manual ones, so those around `element` become that. */
export function keepPopoversOpen(element: Element): Undo {
  const popovers = selfAndAncestors(element)
    .reverse()
    .filter(isShownByPage)
    .filter(({ popover }) => popover && popover !== 'manual');
  if (!popovers.length) return undoAll();
  let undo: Undo;

  /** A change of type closes a popover. */
  function retype(change: () => void): void {
    const showing = popovers.filter(isShownByPage);
    unnoticed(popovers, () => {
      change();
      showing.forEach(showPopover);
      restack();
    });
  }

  retype(() => (undo = undoAll(...popovers.map((it) => borrowAttribute(it, 'popover', 'manual')))));
  return () => retype(undo);
}
