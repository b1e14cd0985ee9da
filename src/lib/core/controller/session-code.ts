// What a controller needs to open an element, and so does not have to load with the page.
export { prepareStyles } from '../layer/layer-styles.js';
export { TargetFullscreen } from '../fullscreen/target-fullscreen.js';
export { companionsCode, groupCode } from './lazy-modules.js';
export { Session } from './session.js';
