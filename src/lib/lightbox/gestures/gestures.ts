import type { Point } from '../../dom/geometry.js';

/** As much of a pointer event as a gesture needs. */
export type PointerSample = Pick<PointerEvent, 'pointerId' | 'x' | 'y' | 'timeStamp'>;

/** One drag or pinch, from its first move to its release. */
export interface Gesture {
  /** `offset` and `factor` are the totals since the start. */
  move(offset: Point, factor: number): void;
  /**
   * `velocity` is in pixels per millisecond, and `at` is where the fingers last were. If it returns
   * `true`, a finger that is still down is ignored.
   */
  end(velocity: Point, at: Point): boolean | void;
}

export interface GestureListeners {
  ondrag(isAcross: boolean): Gesture;
  onpinch(centre: Point): Gesture;
  ontap(tap: PointerSample): void;
}

/** A pointer that strays less than this is still tapping. */
const TAP_TOLERANCE = 8;
/** A velocity is measured over this many milliseconds. */
const VELOCITY_WINDOW = 100;

/** Two taps within this many milliseconds and pixels are a double tap. */
export const DOUBLE_TAP_TIME = 300;
export const DOUBLE_TAP_DISTANCE = 40;

const STILL = { x: 0, y: 0 };

export const isDoubleTap = (first: PointerSample | undefined, second: PointerSample): boolean =>
  !!first &&
  second.timeStamp - first.timeStamp < DOUBLE_TAP_TIME &&
  Math.hypot(second.x - first.x, second.y - first.y) < DOUBLE_TAP_DISTANCE;

/** Tells taps, drags and pinches apart. It knows nothing of the page. */
export class Gestures {
  #listeners: GestureListeners;
  #pointers = new Map<number, PointerSample>();
  #start = { ...STILL, spread: 0 };
  #recent: PointerSample[] = [];
  #gesture?: Gesture;
  #canTap = false;

  constructor(listeners: GestureListeners) {
    this.#listeners = listeners;
  }

  down(sample: PointerSample): void {
    if (this.#pointers.size > 1) return;
    this.#finish(STILL);
    this.#pointers.set(sample.pointerId, sample);
    this.#canTap = this.#pointers.size === 1;
    this.#restart();
    if (!this.#canTap) this.#gesture = this.#listeners.onpinch(this.#start);
  }

  move(sample: PointerSample): void {
    if (!this.#pointers.has(sample.pointerId)) return;
    this.#pointers.set(sample.pointerId, sample);
    const { x, y, spread } = this.#measure();
    const offset = { x: x - this.#start.x, y: y - this.#start.y };
    this.#recent = [...this.#recentAt(sample), sample];
    if (!this.#gesture) {
      if (Math.hypot(offset.x, offset.y) < TAP_TOLERANCE) return;
      this.#canTap = false;
      this.#gesture = this.#listeners.ondrag(Math.abs(offset.x) > Math.abs(offset.y));
    }
    this.#gesture.move(offset, spread / this.#start.spread || 1);
  }

  up(sample: PointerSample, isCancelled = false): void {
    if (!this.#pointers.has(sample.pointerId)) return;
    const [first = sample] = isCancelled || this.#pointers.size > 1 ? [] : this.#recentAt(sample);
    const elapsed = sample.timeStamp - first.timeStamp || Infinity;
    this.#finish({ x: (sample.x - first.x) / elapsed, y: (sample.y - first.y) / elapsed });
    this.#pointers.delete(sample.pointerId);
    // The finger that stays after a pinch starts afresh.
    if (this.#pointers.size) this.#restart();
    else if (this.#canTap && !isCancelled) this.#listeners.ontap(sample);
  }

  /** Ends what is left of pointers whose release never came. */
  cancel(): void {
    this.#finish(STILL);
    this.#pointers.clear();
  }

  get isDragging(): boolean {
    return !!this.#gesture;
  }

  get isTouching(): boolean {
    return this.#pointers.size > 0;
  }

  #finish(velocity: Point): void {
    const gesture = this.#gesture;
    this.#gesture = undefined;
    if (gesture?.end(velocity, this.#measure()) === true) this.#pointers.clear();
  }

  #recentAt(now: PointerSample): PointerSample[] {
    return this.#recent.filter(({ timeStamp }) => now.timeStamp - timeStamp <= VELOCITY_WINDOW);
  }

  #restart(): void {
    this.#start = this.#measure();
    this.#recent = [];
  }

  #measure(): Point & { spread: number } {
    const [first, second = first] = this.#pointers.values();
    return {
      x: (first.x + second.x) / 2,
      y: (first.y + second.y) / 2,
      spread: Math.hypot(first.x - second.x, first.y - second.y),
    };
  }
}
