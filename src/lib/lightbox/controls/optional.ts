export { default as DownloadButton } from './DownloadButton.svelte';
export { default as PanButtons } from './PanButtons.svelte';
export { default as RotateButton } from './RotateButton.svelte';
export { default as SlideshowButton } from './SlideshowButton.svelte';
export { default as Strip } from './Strip.svelte';
export { fadeWhenIdle } from './idle.js';
export { default as styles } from './optional.css?inline';
