import { adoptStyles } from '../../dom/adopt-styles.js';
import { adoptButtonStyles } from '../buttons/button.js';
import floatingButton from '../buttons/floating-button.css?inline';
import videoAndIframe from '../fullscreen/video-and-iframe.css?inline';
import { adoptLayerStyles } from '../layer/layer-styles.js';
import { adoptForceStyles } from '../layout/force-styles.js';
import loneMedia from '../layout/lone-media.css?inline';
import surface from '../motion/surface.css?inline';
import slot from './element-slot.css?inline';

const styles = loneMedia + videoAndIframe + floatingButton + surface;

/** All that an element of the page needs. Adopting restyles the page, so do it ahead of opening. */
export function adoptElementStyles(node: Node): void {
  // The surfaces are in the document, wherever the element is.
  for (const place of [document, node]) {
    adoptLayerStyles(place);
    adoptButtonStyles(place);
    // In this order, since each of the three may set `display`.
    adoptStyles(place, slot);
    adoptForceStyles(place);
    adoptStyles(place, styles);
  }
}
