import type { LightboxLabels } from '../gallery/types.js';

/** All but `view`, which is needed before the viewer has loaded. */
export type ViewerLabels = Required<Omit<LightboxLabels, 'view'>>;

export const VIEWER_LABELS: ViewerLabels = {
  gallery: 'Gallery',
  counter: '{index} of {count}',
  close: 'Close',
  previous: 'Previous',
  next: 'Next',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomed: 'Zoom {percent}%',
  panLeft: 'Pan left',
  panRight: 'Pan right',
  panUp: 'Pan up',
  panDown: 'Pan down',
  rotate: 'Rotate',
  play: 'Start slideshow',
  pause: 'Pause slideshow',
  download: 'Download',
  fullscreen: 'Enter fullscreen',
  exitFullscreen: 'Exit fullscreen',
  thumbnails: 'Thumbnails',
  current: 'Showing',
  loading: 'Loading',
  stalled: 'This is taking long.',
  failed: 'This could not be loaded.',
  retry: 'Try again',
  follow: 'Open the link',
};
