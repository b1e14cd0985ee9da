// The ways to override an element's styles that leave its `style` attribute alone.
import { borrowAttribute } from './attributes.js';
import { undoAll, type Undo } from './undo.js';

function hold(animation: Animation | undefined): Undo {
  animation?.persist();
  // happy-dom ends it a task later, and reports one that is cancelled before then as an error.
  animation?.finish();
  return () => animation?.cancel();
}

/**
 * Overrides styles with an animation that has already ended. Frameworks rewrite `style` whole,
 * and would wipe anything we put there.
 */
export const holdStyles = (element: Element, styles: Keyframe): Undo =>
  hold(element.animate?.([styles, styles], { fill: 'forwards' }));

/** Gives a `holdStyles` that yields to all that is animated from now on: the later animation wins. */
export function reserveHold(element: Element): (styles: Keyframe) => Undo {
  const animation = element.animate?.([], { fill: 'forwards' });
  hold(animation)();
  return (styles) => {
    (animation?.effect as KeyframeEffect | undefined)?.setKeyframes([styles, styles]);
    return hold(animation);
  };
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** Each has a rule in `core/styles/layer.css`. */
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
