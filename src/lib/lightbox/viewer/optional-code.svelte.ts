// The parts of the viewer that few galleries use, each fetched where it is used.
import { Lazy } from '../../dom/loading/lazy.js';
import type { LightboxOptions } from '../gallery/types.js';

export const captionCode = new Lazy(() => import('../copies/RichCaption.svelte'));
export const diagramCode = new Lazy(() => import('../copies/Diagram.svelte'));
export const playerCode = new Lazy(() => import('../optional/Player.svelte'));
export const rotateCode = new Lazy(() => import('../optional/RotateButton.svelte'));
export const slideshowCode = new Lazy(() => import('../optional/SlideshowButton.svelte'));
export const stripCode = new Lazy(() => import('../optional/Strip.svelte'));

export function preloadForOptions({ rotate, slideshow, thumbnails }: LightboxOptions): void {
  if (rotate) rotateCode.preload();
  if (slideshow) slideshowCode.preload();
  if (thumbnails) stripCode.preload();
}

/** Lazy code as reactive state, for one open viewer. */
export class OptionalCode {
  #onfail: (cause: unknown) => void;
  #asked: object[] = [];
  #settled = $state.raw<object[]>([]);

  constructor(onfail: (cause: unknown) => void) {
    this.#onfail = onfail;
  }

  /** Asks for the module. It is `undefined` until it has come, and `null` if it could not. */
  get<Module>(code: Lazy<Module>): Module | null | undefined {
    if (code.module) return code.module;
    if (this.#settled.includes(code)) return null;
    if (this.#asked.includes(code)) return;
    this.#asked.push(code);
    code
      .load()
      .catch(this.#onfail)
      .finally(() => (this.#settled = [...this.#settled, code]));
  }
}
