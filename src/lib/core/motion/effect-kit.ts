// All that the built-in effects use of the core.
export { boundsToStyles } from '../layout/bounds.js';
export { lookOf } from './card-look.js';
export { defineEffect } from './define-effect.js';
export { coverClosedBox } from './fade-through.js';
export { animateEach, fadeBy } from './keyframes.js';
export type { SwapPlan, SwapStage } from './swap-plan.js';
export { morphSwap, unfoldOpenLayout } from './morph.js';
export { overlay } from './overlay.js';
export { pictureOf, type Media, type Picture } from './picture.js';
export { fillsWindow, scrim } from './scrim.js';
export { addBox, placedAt } from './surfaces.js';
export { alignPicture, unfoldKeyframes, type Content } from './unfold.js';
