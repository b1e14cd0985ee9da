import type { Box } from '../../dom/measuring/geometry.js';
import { PanZoom } from '../gestures/pan-zoom.js';
import type { FileSize } from '../gestures/zoom.js';
import type { SlideFile } from './slide-file.svelte.js';

/** What the controls know of a slide. */
export class SlideState {
  file: SlideFile;
  panZoom!: PanZoom;
  /** The multiple of its size at rest that it has, or is heading for. */
  zoom = $state(1);
  isTooWide = $state(false);
  isTooTall = $state(false);

  constructor(file: SlideFile) {
    this.file = file;
  }

  layOut(frame: HTMLElement, size: FileSize, room: Box): void {
    this.panZoom = new PanZoom(frame, size, room, (panZoom) => {
      const { width } = panZoom.view;
      this.zoom = panZoom.isZoomed ? width / panZoom.rest.width : 1;
      this.isTooWide = panZoom.overflows('width');
      this.isTooTall = panZoom.overflows('height');
      this.file.need(width);
    });
  }
}
