import type { Box } from '../../dom/measuring/geometry.js';
import type { Gallery } from '../gallery/gallery.svelte.js';
import type { LightboxOptions } from '../gallery/types.js';
import type { ViewerLabels } from './labels.js';
import type { OptionalCode } from './optional-code.svelte.js';
import type { SlideState } from '../slide/slide-state.svelte.js';

/** How many pixels a caption takes from each side of the picture's area. */
export interface CaptionRoom {
  left: number;
  right: number;
  bottom: number;
}

/** The open viewer, as its optional parts see it. */
export interface ViewerContext {
  readonly gallery: Gallery;
  readonly options: LightboxOptions;
  readonly labels: ViewerLabels;
  readonly optional: OptionalCode;
  readonly root: { element: HTMLElement; scale: number };
  readonly track: { direction: number; slideBy(step: number): void };
  /** Where slides are shown: the window, less the strip. */
  readonly area: Box;
  readonly current: SlideState | undefined;
  readonly isOpen: boolean;
  readonly isZoomed: boolean;
  isIdle: boolean;
  captionRoom?: CaptionRoom;
  turnBy?(turns: number): void;
  /** Call this before the slide or its angle changes. False if it may not. */
  beforeChange(): boolean;
  goTo(index: number): void;
  close(): void;
}
