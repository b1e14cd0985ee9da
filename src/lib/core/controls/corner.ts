import { adoptStyles } from '../../dom/adopt-styles.js';
import { Lazy } from '../../dom/loading/lazy.js';
import type { Undo } from '../../dom/undo.js';
import styles from './corner.css?inline';

const placementCode = new Lazy(() => import('./corner-placement.js'));

/** Looks after the button that an element has in its corner while it is closed. */
export function manageCorner(corner: HTMLElement): Undo {
  adoptCornerStyles(corner);
  // Without this code the button just stays in its corner.
  return placementCode.use(
    ({ keepCornerFree }) => keepCornerFree(corner),
    () => {},
  );
}

export const adoptCornerStyles = (node: Node): void => adoptStyles(node, styles);
