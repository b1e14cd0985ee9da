import { adoptStyles } from '../../dom/adopt-styles.js';
import styles from './layer.css?inline';

/** Gives the root that holds `node` the library's styles. */
export function adoptLayerStyles(node: Node): void {
  adoptStyles(node, styles);
}

/** Ahead of the first opening: each of these steps restyles the whole page. */
export function prepareStyles(element: Element): void {
  registerBoxProperties();
  adoptLayerStyles(element);
}

let registered = false;

/** Lets the box's custom properties interpolate, and spares the content from inheriting them. */
function registerBoxProperties(): void {
  if (registered) return;
  registered = true;
  for (const [name, initialValue] of Object.entries({
    x: '0%',
    y: '0%',
    width: '100%',
    height: '100%',
    radius: '0px',
  })) {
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
