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
  const ownTypes = popovers.map((popover) => popover.getAttribute('popover')!);

  function setTypes(types: string[]): void {
    const showing = popovers.filter(isShownByPage);
    unnoticed(popovers, () => {
      // A change of type closes a popover.
      popovers.forEach((popover, index) => popover.setAttribute('popover', types[index]));
      showing.forEach(showPopover);
      restack();
    });
  }

  setTypes(popovers.map(() => 'manual'));
  return () => setTypes(ownTypes);
}
