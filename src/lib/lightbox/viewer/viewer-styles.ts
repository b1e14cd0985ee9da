import { adoptStyles } from '../../dom/adopt-styles.js';
import controls from './controls.css?inline';
import layout from './layout.css?inline';
import print from './print.css?inline';
import slide from './slide.css?inline';
import viewer from './viewer.css?inline';

const styles = [viewer, slide, layout, controls, print].join('');

/** Styles the viewer in the document or shadow root that holds `node`. */
export const adoptViewerStyles = (node: Node): void => adoptStyles(node, styles);
