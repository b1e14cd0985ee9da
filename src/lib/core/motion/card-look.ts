import { boxOf, flowChildren } from '../../dom/measure.js';
import { backgroundOf } from '../layer/background.js';
import { SIDES } from '../../dom/hold-styles.js';
import { isOpaque } from '../layer/colour.js';

/** What a plain box needs to pass for an element without its content. */
export interface CardLook {
  background: Partial<CSSStyleDeclaration>;
  shadow: string;
  borderWidth: number;
  /** As it shows on the background, and so opaque. */
  borderColor: string;
}

export function lookOf(element: Element): CardLook {
  const style = getComputedStyle(element);
  // The thinnest side is the outline. A thicker one is an accent, and fades with the content.
  const widthOf = (side: string): number =>
    parseFloat(style.getPropertyValue(`border-${side}-width`));
  const [side] = [...SIDES].sort((one, other) => widthOf(one) - widthOf(other));
  const painted = findPainted(element);
  const { backgroundSize, backgroundPosition, backgroundRepeat } = getComputedStyle(painted);
  const { color, image } = backgroundOf(painted);
  return {
    borderWidth: widthOf(side),
    borderColor: flatten(style.getPropertyValue(`border-${side}-color`), color),
    shadow: style.boxShadow,
    background: {
      backgroundColor: color,
      backgroundImage: image,
      backgroundSize,
      backgroundPosition,
      backgroundRepeat,
      // Unless it is rounded, Chromium edges a scaled image with the colour beneath.
      borderRadius: image === 'none' ? '0' : '.1px',
      // `Canvas` is dark or light by this.
      colorScheme: style.colorScheme,
    },
  };
}

const flatten = (colour: string, beneath: string): string =>
  isOpaque(colour)
    ? colour
    : `color-mix(in srgb,${colour.replace(/[,/] ([\d.]+)\)$/, (_, alpha) => `) ${alpha * 100}%`)},${beneath})`;

/** The element, or the innermost opaque box that nearly fills it, such as a dark editor. */
function findPainted(element: Element): Element {
  /** A child that covers this share of its parent is what gives the parent its colour. */
  const COVERING = 0.75;
  const areaOf = (node: Element): number => boxOf(node).width * boxOf(node).height;
  let painted = element;
  let node: Element | undefined = element;
  for (let depth = 0; node && depth < 4; depth++) {
    if (isOpaque(getComputedStyle(node).backgroundColor)) painted = node;
    const least: number = areaOf(node) * COVERING;
    node =
      node.childElementCount > 8
        ? undefined
        : flowChildren(node).find((child) => areaOf(child) >= least);
  }
  return painted;
}
