// What a gallery of plain photographs does not need. It is one chunk, so there is one thing to wait for.
export { rotateBy, unrotate } from '../controls/rotation.js';
export { default as PanButtons } from '../controls/PanButtons.svelte';
export { default as Strip } from '../controls/Strip.svelte';
export { default as Tools } from '../controls/Tools.svelte';
export { showCaption } from '../copies/copy-caption.js';
export { default as Diagram } from '../copies/Diagram.svelte';
export * from '../markup/duplicates.js';
export * from '../markup/hidden-slides.js';
export { default as Player } from '../players/Player.svelte';
