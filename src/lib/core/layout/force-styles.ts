// Overrides that need a rule of ours, where an animation alone would not do.
import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles, SIDES } from '../../dom/hold-styles.js';
import { undoAll, type Undo } from '../../dom/undo.js';

const FORCEABLE = [
  'display',
  'padding',
  'overflow',
  'justify-content',
  'align-items',
  'border-top',
  'border-right',
  'border-bottom',
  'border-left',
] as const;

type Forceable = (typeof FORCEABLE)[number];

/** The value passes through a custom property. If that were inherited, it would restyle all the content. */
function rulesFor(name: Forceable): string {
  const isBorder = name.startsWith('border');
  const value = `var(--fullpage-force-${name})${isBorder ? ' solid #0000' : ''}`;
  const selector = `[data-fullpage-force-${name}]`;
  // With forced colours a transparent border is painted, unless it has a colour of the system's.
  const unpainted = `@media(forced-colors:active){${selector}{border-color:Canvas!important}}`;
  return (
    `@property --fullpage-force-${name}{syntax:'*';inherits:false}` +
    `@layer base.fullpage{@media screen{${selector}{${name}:${value}!important}${isBorder ? unpainted : ''}}}`
  );
}

const sheet =
  FORCEABLE.map(rulesFor).join('') +
  '@layer base.fullpage{[data-fullpage-restyle]{outline-offset:0}}';

/** Adopting a sheet restyles the whole page, so it is worth doing ahead of need. */
export const adoptForceStyles = (node: Node): void => adoptStyles(node, sheet);

/** Like `holdStyles`, for properties that utility classes make `!important`, which beats that. */
export function forceStyles(element: Element, styles: Partial<Record<Forceable, string>>): Undo {
  adoptForceStyles(element);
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
  adoptForceStyles(element);
  // For an animation alone WebKit does not resolve `var()` anew. A selector that changes makes it.
  borrowAttribute(element, 'data-fullpage-restyle')();
  return holdStyles(element, variables);
}
