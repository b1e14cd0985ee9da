import { clamp, px, type Box } from '../../dom/measuring/geometry.js';
import { isRightToLeft } from '../../dom/measuring/measure.js';
import { AnimatedValue } from '../gestures/animated-value.js';
import type { Track } from '../gestures/drags.js';
import type { Gallery } from '../gallery/gallery.svelte.js';

/** Between one slide and the next, in pixels. */
export const GAP = 24;

interface SlideTrackHost {
  readonly gallery: Gallery;
  readonly root: { box: Box };
  /** Called before the slide changes. False if it may not. */
  beforeChange(): boolean;
}

/** Turns sides and steps into moves of the gallery, and of the track that its slides lie on. */
export class SlideTrack extends AnimatedValue<{ x: number }> implements Track {
  #host: SlideTrackHost;
  #element: HTMLElement;
  #direction?: number;

  constructor(host: SlideTrackHost, element: HTMLElement) {
    // Each slide by itself: Firefox animates a box that is wider than the window on the main thread.
    const slides = (): Iterable<Element> => element.children;
    super(element, { x: 0 }, ({ x }) => ({ transform: `translateX(${px(x)})` }), slides);
    this.#host = host;
    this.#element = element;
  }

  /** 1 where later slides lie to the right, and -1 where they lie to the left. */
  get direction(): number {
    return (this.#direction ??= isRightToLeft(this.#element) ? -1 : 1);
  }

  hasSlide(side: number): boolean {
    return this.#host.gallery.has(side * this.direction);
  }

  /** Steps at once, so that two pictures can be compared by flipping between them. */
  switchTo(side: number): boolean {
    const steps = this.hasSlide(side) && this.#host.beforeChange();
    if (steps) this.#host.gallery.step(side * this.direction);
    return steps;
  }

  slideTo(side: number, velocity?: number): void {
    if (!this.switchTo(side)) return;
    const pitch = this.#host.root.box.width + GAP;
    const x = this.stop().x + side * pitch;
    // Steps in quick succession would outrun the one neighbour that there is.
    this.set({ x: clamp(x, -pitch, pitch) });
    this.animateTo({ x: 0 }, { speed: velocity && -velocity / x });
  }

  slideBy(step: number): void {
    this.slideTo(step * this.direction);
  }
}
