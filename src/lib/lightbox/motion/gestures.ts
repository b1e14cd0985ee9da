import type { Point } from '../../dom/geometry.js';

/** As much of a pointer event as a gesture needs. */
export interface Contact extends Point {
  id: number;
  time: number;
}

/** One drag or pinch, from its first move to its release. */
export interface Motion {
  /** `offset` and `factor` are the totals since the start. */
  move(offset: Point, factor: number): void;
  /**
   * `velocity` is in pixels per millisecond, and `at` is where the fingers last were. With `true`
   * for an answer, a finger that is still down counts no more.
   */
  end(velocity: Point, at: Point): boolean | void;
}

export interface GestureListeners {
  ondrag(direction: 'across' | 'down'): Motion;
  onpinch(centre: Point): Motion;
  ontap(point: Point, time: number): void;
}

/** A pointer that strays less than this is still tapping. */
const SLOP = 8;
/** A velocity is measured over this many milliseconds. */
const RECENT = 100;

const STILL = { x: 0, y: 0 };

/** Tells taps, drags and pinches apart. It knows nothing of the page. */
export class Gestures {
  #listeners: GestureListeners;
  #contacts = new Map<number, Contact>();
  #start = { ...STILL, spread: 0 };
  #trail: (Point & { time: number })[] = [];
  #motion?: Motion;
  #canTap = false;

  constructor(listeners: GestureListeners) {
    this.#listeners = listeners;
  }

  down(contact: Contact): void {
    if (this.#contacts.size > 1) return;
    this.#finish(STILL);
    this.#contacts.set(contact.id, contact);
    this.#canTap = this.#contacts.size === 1;
    this.#restart();
    if (!this.#canTap) this.#motion = this.#listeners.onpinch(this.#start);
  }

  move(contact: Contact): void {
    if (!this.#contacts.has(contact.id)) return;
    this.#contacts.set(contact.id, contact);
    const { x, y, spread } = this.#measure();
    const offset = { x: x - this.#start.x, y: y - this.#start.y };
    this.#trail = [...this.#trail.filter(({ time }) => contact.time - time <= RECENT), contact];
    if (!this.#motion) {
      if (Math.hypot(offset.x, offset.y) < SLOP) return;
      this.#canTap = false;
      this.#motion = this.#listeners.ondrag(
        Math.abs(offset.x) > Math.abs(offset.y) ? 'across' : 'down',
      );
    }
    this.#motion.move(offset, spread / this.#start.spread || 1);
  }

  up(contact: Contact, isCancelled = false): void {
    if (!this.#contacts.has(contact.id)) return;
    const first = this.#trail.find(({ time }) => contact.time - time <= RECENT);
    const elapsed =
      first && !isCancelled && this.#contacts.size === 1 ? contact.time - first.time : 0;
    this.#finish(
      elapsed
        ? { x: (contact.x - first!.x) / elapsed, y: (contact.y - first!.y) / elapsed }
        : STILL,
    );
    this.#contacts.delete(contact.id);
    // The finger that stays after a pinch starts afresh.
    if (this.#contacts.size) this.#restart();
    else if (this.#canTap && !isCancelled) this.#listeners.ontap(contact, contact.time);
  }

  get isTouching(): boolean {
    return this.#contacts.size > 0;
  }

  #finish(velocity: Point): void {
    const motion = this.#motion;
    this.#motion = undefined;
    if (motion?.end(velocity, this.#measure()) === true) this.#contacts.clear();
  }

  #restart(): void {
    this.#start = this.#measure();
    this.#trail = [];
  }

  #measure(): Point & { spread: number } {
    const [first, second = first] = this.#contacts.values();
    return {
      x: (first.x + second.x) / 2,
      y: (first.y + second.y) / 2,
      spread: Math.hypot(first.x - second.x, first.y - second.y),
    };
  }
}
