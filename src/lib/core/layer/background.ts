import { holdStyles } from '../../dom/hold-styles.js';
import { selfAndAncestors } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';

const TRANSLUCENT = /^rgba|\/|^transparent/;

/** Paints under a see-through element what was showing through it, so that it covers the page. */
export function holdBackground(element: Element): Undo | undefined {
  const layers: string[] = [];
  let base = 'Canvas';
  for (const node of selfAndAncestors(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(node);
    // An ancestor's pictures and patterns are placed for its own box, not for this one.
    if (node === element ? backgroundImage !== 'none' : /^\w+-gradient/.test(backgroundImage)) {
      layers.push(backgroundImage);
    }
    if (!TRANSLUCENT.test(backgroundColor)) {
      if (node === element) return;
      base = backgroundColor;
      break;
    }
    if (!/[,/] 0\)$/.test(backgroundColor)) {
      layers.push(`linear-gradient(${backgroundColor},${backgroundColor})`);
    }
  }
  return holdStyles(element, {
    backgroundColor: `var(--fullpage-background,${base})`,
    backgroundImage: layers.join() || 'none',
  });
}
