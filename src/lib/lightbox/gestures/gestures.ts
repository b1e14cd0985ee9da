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

export interface Gestures {
  down(sample: PointerSample): void;
  move(sample: PointerSample): void;
  up(sample: PointerSample, isCancelled?: boolean): void;
  /** Ends what is left of pointers whose release never came. */
  cancel(): void;
  isDragging(): boolean;
  isTouching(): boolean;
}

/** Tells taps, drags and pinches apart. It knows nothing of the page. */
export function recogniseGestures({ ondrag, onpinch, ontap }: GestureListeners): Gestures {
  const pointers = new Map<number, PointerSample>();
  let start: Point & { spread: number };
  let recent: PointerSample[] = [];
  let gesture: Gesture | undefined;
  let canTap = false;

  function down(sample: PointerSample): void {
    if (pointers.size > 1) return;
    finish(STILL);
    pointers.set(sample.pointerId, sample);
    canTap = pointers.size === 1;
    restart();
    if (!canTap) gesture = onpinch(start);
  }

  function move(sample: PointerSample): void {
    if (!pointers.has(sample.pointerId)) return;
    pointers.set(sample.pointerId, sample);
    const { x, y, spread } = measure();
    const offset = { x: x - start.x, y: y - start.y };
    recent = [...recentAt(sample), sample];
    if (!gesture) {
      if (Math.hypot(offset.x, offset.y) < TAP_TOLERANCE) return;
      canTap = false;
      gesture = ondrag(Math.abs(offset.x) > Math.abs(offset.y));
    }
    gesture.move(offset, spread / start.spread || 1);
  }

  function up(sample: PointerSample, isCancelled = false): void {
    if (!pointers.has(sample.pointerId)) return;
    const [first = sample] = isCancelled || pointers.size > 1 ? [] : recentAt(sample);
    const elapsed = sample.timeStamp - first.timeStamp || Infinity;
    finish({ x: (sample.x - first.x) / elapsed, y: (sample.y - first.y) / elapsed });
    pointers.delete(sample.pointerId);
    // The finger that stays after a pinch starts afresh.
    if (pointers.size) restart();
    else if (canTap && !isCancelled) ontap(sample);
  }

  function cancel(): void {
    finish(STILL);
    pointers.clear();
  }

  function finish(velocity: Point): void {
    const ending = gesture;
    gesture = undefined;
    if (ending?.end(velocity, measure()) === true) pointers.clear();
  }

  const recentAt = (now: PointerSample): PointerSample[] =>
    recent.filter(({ timeStamp }) => now.timeStamp - timeStamp <= VELOCITY_WINDOW);

  function restart(): void {
    start = measure();
    recent = [];
  }

  function measure(): typeof start {
    const [first, second = first] = pointers.values();
    return {
      x: (first.x + second.x) / 2,
      y: (first.y + second.y) / 2,
      spread: Math.hypot(first.x - second.x, first.y - second.y),
    };
  }

  return { down, move, up, cancel, isDragging: () => !!gesture, isTouching: () => !!pointers.size };
}
