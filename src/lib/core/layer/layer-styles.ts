import { adoptStyles } from '../../dom/adopt-styles.js';
import rules from './layer.css?inline';

/** Puts the browser's popover styles back to nothing, by a rule in this cascade layer. */
export const popoverReset = (layer: string, selector: string): string =>
  `@layer ${layer}{${selector}{inset:auto;width:auto;height:auto;margin:0;border:initial;` +
  'padding:0;overflow:visible;color:inherit;background:initial}}';

const RAISED = '[data-fullpage-raised]:where(:not([data-fullpage-reset]))';
const styles = popoverReset('base.fullpage', RAISED) + rules;

/** Gives the root that holds `node` the library's styles. */
export function adoptLayerStyles(node: Node): void {
  adoptStyles(node, styles);
}

let isRegistered = false;

/** Ahead of the first opening: each of these steps restyles the whole page. */
export function prepareStyles(element: Element): void {
  adoptLayerStyles(element);
  if (isRegistered) return;
  isRegistered = true;
  // Lets the box's custom properties interpolate, and spares the content from inheriting them.
  const box = { x: '0%', y: '0%', width: '100%', height: '100%', radius: '0px' };
  for (const [name, initialValue] of Object.entries(box)) {
    try {
      CSS.registerProperty({
        name: `--fullpage-${name}`,
        syntax: '<length-percentage>',
        inherits: false,
        initialValue,
      });
    } catch {
      // Another copy of the library came first, or this is a test's DOM.
    }
  }
}
