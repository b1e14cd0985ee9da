import { adoptStyles } from '../../dom/adopt-styles.js';
import { Lazy } from '../../dom/lazy.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import styles from './corner.css?inline';
import { CONTROL } from '../../dom/controls.js';

const placementCode = new Lazy(() => import('./expand-placement.js'));

const hasControlBeside = (corner: Element): boolean =>
  [...(corner.parentElement?.querySelectorAll(CONTROL) ?? [])].some(
    (control) => !corner.contains(control),
  );

/** Looks after the button that an element has in its corner while it is closed. */
export function manageCorner(corner: HTMLElement): Undo {
  adoptCornerStyles(corner);
  // With no control to cover, it is in the right place at least until the page is used. The parser
  // may still be on its way to the content.
  const timer = setTimeout(() => hasControlBeside(corner) && placementCode.preload());
  return undoAll(
    () => clearTimeout(timer),
    placementCode.preloadOnInteraction(),
    placementCode.whenLoaded(({ keepCornerFree }) => keepCornerFree(corner)),
  );
}

export const adoptCornerStyles = (node: Node): void => adoptStyles(node, styles);
