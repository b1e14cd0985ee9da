import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { undoAll, type Undo } from '../../dom/undo.js';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** Each has a rule in `layer.css`. */
type Forceable =
  | 'display'
  | 'padding'
  | `border-${(typeof SIDES)[number]}`
  | 'overflow'
  | 'justify-content'
  | 'align-items';

/** Like `holdStyles`, for properties that utility classes make `!important`, which beats that. */
export function forceStyles(element: Element, styles: Partial<Record<Forceable, string>>): Undo {
  return undoAll(
    ...Object.entries(styles).flatMap(([name, value]) => [
      holdStyles(element, { [`--fullpage-force-${name}`]: value }),
      borrowAttribute(element, `data-fullpage-force-${name}`),
    ]),
  );
}

/** Gives a box see-through borders of these widths, clockwise from the top. A 0 leaves that side alone. */
export const forceBorders = (element: Element, widths: number[]): Undo =>
  undoAll(
    ...widths.map(
      (width, side) => !!width && forceStyles(element, { [`border-${SIDES[side]}`]: `${width}px` }),
    ),
  );

/** Like `holdStyles`, for custom properties that the element's own rules use. */
export function holdVariables(element: Element, variables: Record<string, string>): Undo {
  // For an animation alone WebKit does not resolve `var()` anew. A selector that changes makes it.
  borrowAttribute(element, 'data-fullpage-restyle')();
  return holdStyles(element, variables);
}
