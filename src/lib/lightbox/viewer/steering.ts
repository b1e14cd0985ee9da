import { px } from '../../dom/geometry.js';
import { isRightToLeft } from '../../dom/measure.js';
import type { Camera } from '../motion/camera.js';
import type { Rig } from '../motion/drags.js';
import { Glider } from '../motion/glider.js';
import type { Gallery } from './gallery.svelte.js';

/** Between one slide and the next, in pixels. */
export const GAP = 24;

export interface SteeringHost {
  track: HTMLElement;
  backdrop: HTMLElement;
  camera(): Camera;
  /** Called before the slide changes. False if it may not. */
  mayLeave(): boolean;
  onveil(opacity: number): void;
  close(): void;
}

/** Turns sides and steps into moves of the gallery, and of the track that its slides lie on. */
export class Steering {
  #gallery: Gallery;
  #host: SteeringHost;
  #track: Rig['track'];
  #veil: Rig['veil'];
  /** 1 where later slides lie to the right, and -1 where they lie to the left. */
  direction: number;

  constructor(gallery: Gallery, host: SteeringHost) {
    this.#gallery = gallery;
    this.#host = host;
    this.direction = isRightToLeft(host.track) ? -1 : 1;
    this.#track = new Glider(host.track, { x: 0 }, ({ x }) => ({ translate: px(x) }));
    this.#veil = new Glider(host.backdrop, { opacity: 1 }, ({ opacity }) => {
      host.onveil(opacity);
      return { opacity };
    });
  }

  get rig(): Rig {
    return {
      camera: this.#host.camera(),
      track: this.#track,
      veil: this.#veil,
      hasSlide: (side) => this.#gallery.has(side * this.direction),
      turn: (side, velocity) => this.slideOn(side * this.direction, velocity),
      flip: (side) => this.#step(side * this.direction),
      close: this.#host.close,
    };
  }

  slideOn(by: number, velocity?: number): void {
    const pitch = this.#host.camera().area.width + GAP;
    if (!this.#step(by)) return;
    const x = this.#track.catch().x + by * this.direction * pitch;
    // Steps in quick succession would outrun the one neighbour that there is.
    this.#track.jump({ x: Math.sign(x) * Math.min(Math.abs(x), pitch) });
    this.#track.glide({ x: 0 }, { speed: velocity && -velocity / x });
  }

  goTo(index: number): void {
    if (this.#host.mayLeave()) this.#gallery.goTo(index);
  }

  #step(by: number): boolean {
    const steps = this.#gallery.has(by) && this.#host.mayLeave();
    if (steps) this.#gallery.step(by);
    return steps;
  }
}
