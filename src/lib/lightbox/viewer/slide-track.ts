import { px } from '../../dom/measuring/geometry.js';
import { isRightToLeft } from '../../dom/measuring/measure.js';
import type { PanZoom } from '../motion/pan-zoom.js';
import type { MovingParts } from '../motion/drags.js';
import { AnimatedValue } from '../motion/animated-value.js';
import type { Gallery } from '../gallery/gallery.svelte.js';

/** Between one slide and the next, in pixels. */
export const GAP = 24;

export interface SlideTrackHost {
  track: HTMLElement;
  backdrop: HTMLElement;
  panZoom(): PanZoom;
  /** Called before the slide changes. False if it may not. */
  beforeChange(): boolean;
  onfade(opacity: number): void;
  close(): void;
}

/** Turns sides and steps into moves of the gallery, and of the track that its slides lie on. */
export class SlideTrack {
  #gallery: Gallery;
  #host: SlideTrackHost;
  #track: MovingParts['track'];
  #backdropFade: MovingParts['backdropFade'];
  /** 1 where later slides lie to the right, and -1 where they lie to the left. */
  direction: number;

  constructor(gallery: Gallery, host: SlideTrackHost) {
    this.#gallery = gallery;
    this.#host = host;
    this.direction = isRightToLeft(host.track) ? -1 : 1;
    this.#track = new AnimatedValue(host.track, { x: 0 }, ({ x }) => ({ translate: px(x) }));
    this.#backdropFade = new AnimatedValue(host.backdrop, { opacity: 1 }, ({ opacity }) => {
      host.onfade(opacity);
      return { opacity };
    });
  }

  get parts(): MovingParts {
    return {
      panZoom: this.#host.panZoom(),
      track: this.#track,
      backdropFade: this.#backdropFade,
      hasSlide: (side) => this.#gallery.has(side * this.direction),
      slideTo: (side, velocity) => this.slideBy(side * this.direction, velocity),
      switchTo: (side) => this.#step(side * this.direction),
      close: this.#host.close,
    };
  }

  slideBy(by: number, velocity?: number): void {
    const pitch = this.#host.panZoom().area.width + GAP;
    if (!this.#step(by)) return;
    const x = this.#track.stop().x + by * this.direction * pitch;
    // Steps in quick succession would outrun the one neighbour that there is.
    this.#track.set({ x: Math.sign(x) * Math.min(Math.abs(x), pitch) });
    this.#track.animateTo({ x: 0 }, { speed: velocity && -velocity / x });
  }

  goTo(index: number): void {
    if (this.#host.beforeChange()) this.#gallery.goTo(index);
  }

  #step(by: number): boolean {
    const steps = this.#gallery.has(by) && this.#host.beforeChange();
    if (steps) this.#gallery.step(by);
    return steps;
  }
}
