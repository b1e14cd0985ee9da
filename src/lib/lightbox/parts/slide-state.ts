import type { PanZoom } from '../motion/pan-zoom.js';
import type { SlideFile } from './slide-file.svelte.js';

/** What a `Slide` component tells the controls. */
export interface SlideState {
  file: SlideFile;
  getPanZoom(): PanZoom;
  getIsZoomed(): boolean;
}
