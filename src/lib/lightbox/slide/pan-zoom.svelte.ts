import { setBoundsOf } from '../../core/layout/bounds.js';
import { clamp, px, type Box, type Point } from '../../dom/geometry.js';
import { animatedValue, type AnimatedValue, type Timing } from '../gestures/animated-value.js';
import {
  centreOf,
  constrain,
  momentum,
  restingView,
  shift,
  zoomAbout,
  zoomWidths,
} from '../gestures/zoom.js';
import type { SlideFile } from './slide-file.svelte.js';

/**
 * Moves one slide's frame. In motion the frame is only transformed; at rest it is laid out at its
 * size on the screen, so that the browser draws it as sharply as the file allows.
 */
export class PanZoom {
  #animatedView: AnimatedValue<Box>;
  #laidOut!: Box;
  frame: HTMLElement;
  file: SlideFile;
  area: Box;
  rest!: Box;
  /** The multiple of its size at rest that it has, or is heading for. These do not follow a finger. */
  zoom = $state(1);
  isTooWide = $state(false);
  isTooTall = $state(false);

  constructor(frame: HTMLElement, file: SlideFile, area: Box) {
    this.frame = frame;
    this.file = file;
    this.area = area;
    this.#animatedView = animatedValue(frame, area, ({ x, y, width }) => ({
      translate: `${px(x - this.#laidOut.x)} ${px(y - this.#laidOut.y)}`,
      scale: `${width / this.#laidOut.width}`,
    }));
    this.resize();
  }

  get view(): Box {
    return this.#animatedView.get();
  }

  get canZoom(): boolean {
    return this.file.size.max !== 1;
  }

  get isZoomed(): boolean {
    return this.view.width > this.rest.width + 1;
  }

  /** Whether the picture is larger than the area along this side. */
  overflows(length: 'width' | 'height'): boolean {
    return this.view[length] > this.area[length] + 1;
  }

  /** Takes a new size of file or area. A zoom is kept, and so is the place in a tall picture. */
  resize(area = this.area): void {
    const { view } = this;
    const { size } = this.file;
    const y = view.y + area.y - this.area.y;
    const rest = restingView(size, area);
    const keepsView =
      this.rest &&
      (this.isZoomed
        ? view.width > rest.width
        : this.overflows('height') && view.width === rest.width);
    this.area = area;
    this.rest = rest;
    const height = (view.width * size.height) / size.width;
    this.layOut(keepsView ? constrain({ ...view, y, height }, area) : rest);
  }

  /** The same custom properties place the core's box, so every effect can move either. */
  layOut(view = this.stop()): void {
    this.#laidOut = view;
    setBoundsOf(this.frame, view);
    this.#animatedView.set(view);
    this.#publish();
  }

  stop(): Box {
    return this.#animatedView.stop();
  }

  /** Follows a finger, wherever that goes. */
  hold(view: Box): void {
    this.#animatedView.set(view);
  }

  /** Animates to the nearest view that is allowed, carried on by the velocity it was let go at. */
  settle(velocity?: Point, pivot = centreOf(this.area)): void {
    const from = this.stop();
    const zoomed = zoomAbout(from, pivot, this.#allow(from.width));
    const to = constrain(velocity ? shift(zoomed, momentum(velocity)) : zoomed, this.area);
    if (!velocity) return this.#animateTo(to);
    const [across, down] = [to.x - from.x, to.y - from.y];
    const speed = (velocity.x * across + velocity.y * down) / (across ** 2 + down ** 2 || 1);
    this.#animateTo(to, { duration: speed > 0 ? 700 : 400, speed });
  }

  /** From the view that it is heading for, so that quick repeats add up. */
  zoomBy(factor: number, pivot = centreOf(this.area), duration?: number): void {
    const to = zoomAbout(this.view, pivot, this.#allow(this.view.width * factor));
    this.#animateTo(constrain(to, this.area), { duration });
  }

  toggleZoom(pivot?: Point): void {
    const { step } = zoomWidths(this.file.size, this.rest);
    this.zoomBy(this.isZoomed ? 0 : step / this.view.width, pivot);
  }

  panBy(offset: Point, duration?: number): void {
    this.#animateTo(constrain(shift(this.view, offset), this.area), { duration });
  }

  #allow(width: number): number {
    return clamp(width, this.rest.width, zoomWidths(this.file.size, this.rest).most);
  }

  #animateTo(view: Box, timing?: Timing): void {
    this.#animatedView.animateTo(view, timing, () => this.layOut());
    this.#publish();
  }

  #publish(): void {
    this.zoom = this.isZoomed ? this.view.width / this.rest.width : 1;
    this.isTooWide = this.overflows('width');
    this.isTooTall = this.overflows('height');
    this.file.need(this.view.width);
  }
}
