// What a controller needs to open an element, and so does not have to load with the page.
export { prepareStyles } from '../styles/layer-styles.js';
export { NativeMode } from '../fullscreen/native-mode.js';
export { companionsCode, groupCode } from './lazy-modules.js';
export { Session } from './session.js';
