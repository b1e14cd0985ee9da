import { adoptStyles } from '../../dom/adopt-styles.js';
import { CONTROL } from '../../dom/controls.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { buttonCode } from './button-code.js';
import styles from './corner.css?inline';

export const adoptCornerStyles = (node: Node): void => adoptStyles(node, styles);

/** A card's padding leaves the corner free, but these tend to reach into it. */
const isCrowded = (corner: Element): boolean =>
  [...corner.parentElement!.querySelectorAll(`${CONTROL},pre,table`)].some(
    (content) => !corner.contains(content),
  );

/** Fetches the code that places `<FullPage>`'s button: at once if need be, or else on interaction. */
export function manageCorner(corner: HTMLElement, onlyOnOverflow: boolean): Undo {
  if (onlyOnOverflow || isCrowded(corner)) buttonCode.preload();
  return undoAll(
    buttonCode.preloadOnInteraction(),
    buttonCode.whenLoaded(({ keepCornerFree }) => keepCornerFree(corner, onlyOnOverflow)),
  );
}
