import { clamp, px, type Box } from '../../dom/measuring/geometry.js';
import { isRightToLeft } from '../../dom/measuring/measure.js';
import type { PanZoom } from '../gestures/pan-zoom.js';
import type { MovingParts } from '../gestures/drags.js';
import { AnimatedValue } from '../gestures/animated-value.js';
import type { LightboxOptions } from '../gallery/types.js';
import type { Gallery } from '../gallery/gallery.svelte.js';

/** Between one slide and the next, in pixels. */
export const GAP = 24;

export interface SlideTrackHost {
  readonly gallery: Gallery;
  readonly options: LightboxOptions;
  readonly area: Box;
  readonly current: { panZoom: PanZoom } | undefined;
  /** Whether the backdrop is fading under a drag. */
  isDragged: boolean;
  /** Called before the slide changes. False if it may not. */
  beforeChange(): boolean;
  close(): void;
}

/** Turns sides and steps into moves of the gallery, and of the track that its slides lie on. */
export class SlideTrack {
  #gallery: Gallery;
  #host: SlideTrackHost;
  #track: MovingParts['track'];
  #backdropFade: MovingParts['backdropFade'];
  #element: HTMLElement;
  #direction?: number;

  constructor(host: SlideTrackHost, track: HTMLElement, backdrop: HTMLElement) {
    this.#gallery = host.gallery;
    this.#host = host;
    this.#element = track;
    // Each slide by itself: Firefox moves a box that is wider than the window on the page's thread.
    this.#track = new AnimatedValue(
      track,
      { x: 0 },
      ({ x }) => ({ transform: `translateX(${px(x)})` }),
      () => track.children,
    );
    this.#backdropFade = new AnimatedValue(backdrop, { opacity: 1 }, ({ opacity }) => {
      host.isDragged = opacity < 1;
      return { opacity };
    });
  }

  /** 1 where later slides lie to the right, and -1 where they lie to the left. */
  get direction(): number {
    return (this.#direction ??= isRightToLeft(this.#element) ? -1 : 1);
  }

  get parts(): MovingParts {
    return {
      panZoom: this.#host.current!.panZoom,
      track: this.#track,
      backdropFade: this.#backdropFade,
      hasSlide: (side) => this.#gallery.has(side * this.direction),
      slideTo: (side, velocity) => this.slideBy(side * this.direction, velocity),
      switchTo: (side) => this.#step(side * this.direction),
      closesOnDrag: this.#host.options.closeOnDrag !== false,
      close: this.#host.close,
    };
  }

  slideBy(by: number, velocity?: number): void {
    const pitch = this.#host.area.width + GAP;
    if (!this.#step(by)) return;
    const x = this.#track.stop().x + by * this.direction * pitch;
    // Steps in quick succession would outrun the one neighbour that there is.
    this.#track.set({ x: clamp(x, -pitch, pitch) });
    this.#track.animateTo({ x: 0 }, { speed: velocity && -velocity / x });
  }

  #step(by: number): boolean {
    const steps = this.#gallery.has(by) && this.#host.beforeChange();
    if (steps) this.#gallery.step(by);
    return steps;
  }
}
