import { holdStyles } from '../../dom/hold-styles.js';
import { selfAndAncestors } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';
import { isOpaque } from './colour.js';

/** An element's background with all that shows through it, down to an opaque colour. */
export function backgroundOf(element: Element): { color: string; image: string } {
  const images: string[] = [];
  let color = getComputedStyle(element).getPropertyValue('--fullpage-background');
  for (const node of selfAndAncestors(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(node);
    // An ancestor's pictures and patterns are placed for its own box, not for this one.
    if (node === element ? backgroundImage !== 'none' : /^\w+-gradient/.test(backgroundImage))
      images.push(backgroundImage);
    if (isOpaque(backgroundColor)) {
      if (node === element || !color) color = backgroundColor;
      break;
    }
    if (!/[,/] 0\)$/.test(backgroundColor))
      images.push(`linear-gradient(${backgroundColor},${backgroundColor})`);
  }
  return { color: color || 'Canvas', image: images.join() || 'none' };
}

/** Paints under a see-through element what was showing through it, so that it covers the page. */
export function holdBackground(element: Element): Undo | undefined {
  if (isOpaque(getComputedStyle(element).backgroundColor)) return;
  const { color, image } = backgroundOf(element);
  return holdStyles(element, {
    backgroundColor: `var(--fullpage-background,${color})`,
    backgroundImage: image,
  });
}
