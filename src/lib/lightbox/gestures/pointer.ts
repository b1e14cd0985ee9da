import { CONTROL } from '../../dom/controls.js';
import type { Point } from '../../dom/measuring/geometry.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { LightboxOptions } from '../gallery/types.js';
import { chooseDrag, pinch, type MovingParts } from './drags.js';
import { Gestures, type PointerSample } from './gestures.js';

export interface PointerHost {
  readonly options: LightboxOptions;
  readonly parts: MovingParts;
  readonly isOpen: boolean;
  readonly showsPicture: boolean;
  /** Whether the controls have faded for want of input. */
  readonly isIdle: boolean;
  /** A drag or a pinch begins, maybe while the picture is still on its way. */
  ongesturestart(): void;
  toggleControls(): void;
}

/** Two taps within this many milliseconds and pixels are a double tap. */
const DOUBLE_TAP_TIME = 300;
const DOUBLE_TAP_DISTANCE = 40;

const sampleOf = ({ pointerId, clientX, clientY, timeStamp }: PointerEvent): PointerSample => ({
  id: pointerId,
  x: clientX,
  y: clientY,
  time: timeStamp,
});

/** Lets a mouse and fingers work the slides on `surface`. */
export class PointerInput {
  #surface: HTMLElement;
  #host: PointerHost;
  #press = { isMouse: true, isOnPicture: false, wakes: false };
  #lastTap?: Point & { time: number; timer: number };
  #closesOnClick = false;
  #gestures = new Gestures({
    ondrag: (direction) => chooseDrag(this.#startGesture(), direction),
    onpinch: (centre) => pinch(this.#startGesture(), centre),
    ontap: (point, time) => this.#ontap(point, time),
  });
  stop: Undo;

  constructor(surface: HTMLElement, host: PointerHost) {
    this.#surface = surface;
    this.#host = host;
    const gestures = this.#gestures;
    this.stop = undoAll(
      () => clearTimeout(this.#lastTap?.timer),
      listen(surface, 'pointerdown', this.#onpointerdown),
      listen(window, 'pointermove', (event: PointerEvent) => gestures.move(sampleOf(event))),
      listen(window, 'pointerup', this.#onpointerup),
      listen(window, 'pointercancel', this.#onpointerup),
      listen(surface, 'dragstart', (event) => gestures.isTouching && event.preventDefault()),
      listen(surface, 'click', () => this.#closesOnClick && host.parts.close()),
    );
  }

  #startGesture(): MovingParts {
    this.#host.ongesturestart();
    return this.#host.parts;
  }

  #onpointerdown = (event: PointerEvent): void => {
    const path = eventPath(event);
    const within = path.slice(0, path.indexOf(this.#surface));
    const isMouse = event.pointerType === 'mouse';
    // A finger may swipe a video away, where a mouse is working its controls.
    const isControl = (node: Element): boolean =>
      node.matches(CONTROL) && (isMouse || !node.matches('video'));
    if (event.button || within.some(isControl)) return;
    const { panZoom } = this.#host.parts;
    const isOnPicture = within.includes(panZoom.frame);
    this.#press = { isMouse, isOnPicture, wakes: this.#host.isIdle };
    this.#closesOnClick = false;
    if (isOnPicture && isMouse && !this.#host.showsPicture) return;
    if (panZoom.isZoomed || panZoom.overflows('height')) panZoom.stop();
    this.#gestures.down(sampleOf(event));
  };

  #onpointerup = (event: PointerEvent): void => {
    const gestures = this.#gestures;
    if (!gestures.isTouching) return;
    const { panZoom } = this.#host.parts;
    const before = panZoom.view;
    gestures.up(sampleOf(event), event.type === 'pointercancel');
    // Stopped by a press that came to nothing, it may be beyond an edge.
    if (panZoom.view === before && this.#host.isOpen && !gestures.isTouching) panZoom.settle();
  };

  #ontap(point: Point, time: number): void {
    // The second half of a double click on the thumbnail.
    if (!this.#host.isOpen) return;
    const { isMouse, isOnPicture, wakes } = this.#press;
    // Closing waits for the click that follows, which would otherwise land on the page behind.
    if (!isOnPicture && this.#host.options.closeOnBackdrop !== false) this.#closesOnClick = !wakes;
    else if (!isMouse) this.#onfingertap(point, time);
    else if (isOnPicture) this.#host.parts.panZoom.toggleZoom(point);
  }

  #onfingertap(point: Point, time: number): void {
    const first = this.#lastTap;
    this.#lastTap = undefined;
    clearTimeout(first?.timer);
    const isDouble =
      first &&
      time - first.time < DOUBLE_TAP_TIME &&
      Math.hypot(point.x - first.x, point.y - first.y) < DOUBLE_TAP_DISTANCE;
    if (isDouble) return this.#host.parts.panZoom.toggleZoom(point);
    const timer = this.#press.wakes
      ? 0
      : window.setTimeout(this.#host.toggleControls, DOUBLE_TAP_TIME);
    this.#lastTap = { ...point, time, timer };
  }
}
