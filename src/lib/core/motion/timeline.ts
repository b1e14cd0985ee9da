import { attempt, type Undo } from '../../dom/undo.js';
import type { Stage } from '../types.js';
import { mirrored, reversed } from './keyframes.js';

export interface Timing {
  duration: number;
  easing: string;
}

export interface Course {
  /** The animation that the others keep time with. */
  clock: Animation;
  timing: Timing;
  /** Whether the keyframes lead from closed to open. */
  opening: boolean;
}

export interface Follower {
  /** The last chance to prolong the animation. */
  beforeArrival(): void;
  stop: Undo;
}

export interface Controls extends Pick<Stage, 'progress' | 'replan' | 'signal'> {
  /** Calls `start` as the animation starts, and again whenever its course changes. */
  follow(start: (course: Course) => Follower): void;
  /** Call this after taking an animation back, so that the arrival waits for it. */
  prolong(): void;
}

/** Makes the animations that lead from closed to open. The first is the clock for all. */
export type Plan = (controls: Controls) => Animation[];

/** Plays a plan's animations as one, and calls `onarrive` at the end that it was last heading for. */
export class Timeline {
  #plan: Plan;
  /** The order that the keyframes are in. */
  #opening: boolean;
  #timing: Timing;
  #onarrive: () => void;
  #animations: Animation[] = [];
  #planned?: AbortController;
  #rate = 1;
  #finished?: Promise<unknown>;
  #starts: ((course: Course) => Follower)[] = [];
  #followers: Follower[] = [];

  constructor(plan: Plan, opening: boolean, timing: Timing, onarrive: () => void) {
    this.#plan = plan;
    this.#opening = opening;
    this.#timing = timing;
    this.#onarrive = onarrive;
    this.replan();
  }

  /** The eased position: 0 is closed, 1 is open. */
  progress = (): number => {
    const travelled = this.#animations[0]?.effect?.getComputedTiming().progress ?? 0;
    return this.#opening ? travelled : 1 - travelled;
  };

  /** The share of the time that has passed, towards the end that it is heading for. */
  get elapsed(): number {
    const share = Number(this.#animations[0]?.currentTime) / this.#timing.duration;
    return this.#rate > 0 ? share : 1 - share;
  }

  /** By the start time: a pending animation stands still, and may be replaced before it is ready. */
  seek(elapsed: number): void {
    const startTime =
      Number(document.timeline?.currentTime) - (elapsed || 0) * this.#timing.duration;
    for (const animation of this.#animations) animation.startTime = startTime;
    this.#run();
  }

  /** Heads for open or for closed from where it is, at the pace of a whole trip in `duration`. */
  setDirection(opening: boolean, duration: number): void {
    if (!duration) this.cancel();
    else if (opening !== this.#opening) this.#mirror(duration);
    this.#rate = (opening === this.#opening ? 1 : -1) * (this.#timing.duration / duration || 1);
    if (!duration) this.#rate = 1;
    this.#run();
  }

  /** Plans the rest of the animation again, because one of its ends has moved. */
  replan = (): void => {
    const { currentTime, playState } = this.#animations[0] ?? {};
    this.cancel();
    this.#planned = new AbortController();
    const controls: Controls = {
      progress: this.progress,
      replan: this.replan,
      signal: this.#planned.signal,
      follow: (start) => this.#starts.push(start),
      prolong: () => this.#awaitArrival(),
    };
    this.#animations = (this.#timing.duration && attempt(() => this.#plan(controls))) || [];
    for (const animation of this.#animations) {
      // Reversing the keyframes, and not the clock, lets a closing `ease-out` still end slowly.
      this.#retime(animation, !this.#opening);
      animation.id = 'fullpage';
      animation[playState === 'paused' ? 'pause' : 'play']();
      if (currentTime) animation.currentTime = currentTime;
    }
    this.#run();
  };

  cancel(): void {
    this.#finished = undefined;
    this.#starts = [];
    this.#restartFollowers();
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#planned?.abort();
  }

  #retime(animation: Animation, reverses: boolean): void {
    const effect = animation.effect as KeyframeEffect;
    if (reverses) effect.setKeyframes(reversed(effect.getKeyframes()));
    effect.updateTiming({ ...this.#timing, fill: 'both' });
  }

  /**
   * WebKit plays on the main thread whatever has a rate other than 1. So where it would look the
   * same, the keyframes and the easing are reversed, and the clock goes on forwards.
   */
  #mirror(duration: number): void {
    const before = this.#timing.duration;
    const easing = mirrored(this.#timing.easing);
    const hasDelays = this.#animations.some(
      ({ effect }) => effect!.getComputedTiming().endTime !== before,
    );
    const [clock] = this.#animations;
    if (!easing || hasDelays || !clock || clock.playState === 'paused') return;
    this.#opening = !this.#opening;
    this.#timing = { duration, easing };
    for (const animation of this.#animations) {
      const left = 1 - +animation.currentTime! / before;
      this.#retime(animation, true);
      animation.currentTime = left * duration;
    }
  }

  #restartFollowers(): void {
    const [clock] = this.#animations;
    const course = { clock, timing: this.#timing, opening: this.#opening };
    for (const { stop } of this.#followers) stop();
    this.#followers = clock ? this.#starts.map((start) => start(course)) : [];
  }

  #run(): void {
    for (const animation of this.#animations) {
      if (animation.playbackRate !== this.#rate) animation.playbackRate = this.#rate;
    }
    this.#restartFollowers();
    this.#awaitArrival();
  }

  #awaitArrival(): void {
    const finished = Promise.allSettled(this.#animations.map((animation) => animation.finished));
    const isCurrent = (): boolean => this.#finished === finished;
    this.#finished = finished;
    finished.then(() => {
      for (const { beforeArrival } of this.#followers) if (isCurrent()) attempt(beforeArrival);
      if (isCurrent()) this.#onarrive();
    });
  }
}
