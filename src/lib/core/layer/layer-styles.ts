import { adoptStyles } from '../../dom/adopt-styles.js';
import rules from './layer.css?inline';
import print from './print.css?inline';

/** Puts the browser's popover styles back to nothing, by a rule in this cascade layer. */
export const popoverReset = (layer: string, selector: string): string =>
  `@layer ${layer}{${selector}{inset:auto;width:auto;height:auto;margin:0;border:initial;` +
  'padding:0;overflow:visible;color:inherit;background:initial}}';

const RAISED = '[data-fullpage-raised]:where(:not([data-fullpage-reset]))';

/** Lets the box's custom properties interpolate, and spares the content from inheriting them. */
const properties = Object.entries({
  x: '0%',
  y: '0%',
  width: '100%',
  height: '100%',
  radius: '0px',
})
  .map(
    ([name, value]) =>
      `@property --fullpage-${name}{syntax:'<length-percentage>';inherits:false;initial-value:${value}}`,
  )
  .join('');

const styles = properties + popoverReset('base.fullpage', RAISED) + rules + print;

/** Gives the root that holds `node` the library's styles. `@property` counts only in the document. */
export function adoptLayerStyles(node: Node): void {
  adoptStyles(document, styles);
  adoptStyles(node, styles);
}
