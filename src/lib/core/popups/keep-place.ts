import { holdShift, holdStyles } from '../../dom/hold-styles.js';
import { boxOf } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';

const isNear = (one: number, other: number): boolean => Math.abs(one - other) < 1;

/**
 * Runs `lift`, and keeps an absolute popup where it was. In the top layer it would be placed from
 * the page's corner, and Chromium gives it no `offsetParent`, which positioning code relies on.
 * It adds to `checks` what has to run when the popup may have been placed anew.
 */
export function keepPlace(popup: HTMLElement, checks: Set<() => void>, lift: () => Undo): Undo {
  const { offsetParent, offsetWidth } = popup;
  const { position, width } = getComputedStyle(popup);
  if (!offsetParent || position !== 'absolute') return lift();

  const before = boxOf(popup);
  const lower = lift();
  Object.defineProperty(popup, 'offsetParent', { value: offsetParent, configurable: true });
  const release = undoAll(lower, () => Reflect.deleteProperty(popup, 'offsetParent'));
  // A `<dialog>` is placed by the browser's own styles, which a popover's replace.
  if (isPageCorner(offsetParent) && popup.localName !== 'dialog') return release;

  const unsize = popup.offsetWidth !== offsetWidth && holdStyles(popup, { width });
  const after = boxOf(popup);
  const [x, y] = [before.x - after.x, before.y - after.y];
  const unshift = holdShift(popup, x, y);
  // Positioning code that knows of the top layer makes the same correction, once it notices.
  const check = (): void => {
    const now = boxOf(popup);
    if (isNear(now.x, before.x + x) && isNear(now.y, before.y + y)) unshift();
  };
  checks.add(check);
  return undoAll(release, unsize, unshift, () => checks.delete(check));
}

function isPageCorner(parent: Element): boolean {
  const { x, y } = boxOf(parent);
  const isAtCorner = isNear(x, -scrollX) && isNear(y, -scrollY);
  return parent === document.body && (isAtCorner || getComputedStyle(parent).position === 'static');
}
