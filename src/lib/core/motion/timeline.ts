import { attempt } from '../../dom/undo.js';
import type { Stage } from '../types.js';
import { mirrored, reversed } from './keyframes.js';

export interface Timing {
  duration: number;
  easing: string;
}

export interface Controls extends Pick<Stage, 'progress' | 'replan' | 'signal'> {
  /** Calls `look` in every frame, and so follows a motion that is turned round or scrubbed. */
  watch(look: () => void): void;
  /** Takes `animations` back to where they passed `point`, to go on once this frame is drawn. */
  resumeFrom(point: number, animations: Animation[]): void;
}

/** Makes the animations that lead from closed to open. The first is the clock for all. */
export type Plan = (controls: Controls) => Animation[];

/** A page that has drawn no frame for this many milliseconds is busy. */
const STALL = 100;
/** How finely the time of a point on the way is looked for. */
const STEPS = 50;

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
  #looks: (() => void)[] = [];
  #lookedAt = 0;
  #frame = 0;

  constructor(plan: Plan, opening: boolean, timing: Timing, onarrive: () => void) {
    this.#plan = plan;
    this.#opening = opening;
    this.#timing = timing;
    this.#onarrive = onarrive;
    this.replan();
  }

  /** The eased position: 0 is closed, 1 is open. */
  progress = (): number => this.#progressOf(this.#animations[0]);

  /** Heads for open or for closed from where it is, at the pace of a whole trip in `duration`. */
  setDirection(opening: boolean, duration: number): void {
    if (!duration) this.cancel();
    else if (opening !== this.#opening) this.#mirror(duration);
    this.#rate = (opening === this.#opening ? 1 : -1) * (this.#timing.duration / duration || 1);
    if (!duration) this.#rate = 1;
    this.#run();
  }

  /** Plans the rest of the way anew, because one of its ends has moved. */
  replan = (): void => {
    const { currentTime, playState } = this.#animations[0] ?? {};
    this.cancel();
    this.#planned = new AbortController();
    const controls: Controls = {
      progress: this.progress,
      replan: this.replan,
      signal: this.#planned.signal,
      watch: (look) => this.#looks.push(look),
      resumeFrom: this.#resumeFrom,
    };
    this.#animations = (this.#timing.duration && attempt(() => this.#plan(controls))) || [];
    for (const animation of this.#animations) {
      // Reversing the keyframes, and not the clock, lets a closing `ease-out` still end slowly.
      this.#retime(animation, !this.#opening);
      animation.id = 'fullpage';
      animation[playState === 'paused' ? 'pause' : 'play']();
      if (currentTime) animation.currentTime = currentTime;
    }
    if (this.#looks.length) this.#awaitFrame(performance.now());
    this.#run();
  };

  cancel(): void {
    this.#finished = undefined;
    this.#looks = [];
    cancelAnimationFrame(this.#frame);
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#planned?.abort();
  }

  #progressOf(animation?: Animation): number {
    const travelled = animation?.effect?.getComputedTiming().progress ?? 0;
    return this.#opening ? travelled : 1 - travelled;
  }

  get #isPaused(): boolean {
    return this.#animations[0]?.playState === 'paused';
  }

  #retime(animation: Animation, reverses: boolean): void {
    const effect = animation.effect as KeyframeEffect;
    if (reverses) effect.setKeyframes(reversed(effect.getKeyframes()));
    effect.updateTiming({ ...this.#timing, fill: 'both' });
  }

  /**
   * WebKit plays on the page's thread whatever has a rate other than 1. So where it would look the
   * same, the keyframes and the easing are turned round, and the clock goes on forwards.
   */
  #mirror(duration: number): void {
    const before = this.#timing.duration;
    const easing = mirrored(this.#timing.easing);
    const hasDelays = this.#animations.some(
      ({ effect }) => effect!.getComputedTiming().endTime !== before,
    );
    if (!easing || hasDelays || this.#isPaused || !this.#animations.length) return;
    this.#opening = !this.#opening;
    this.#timing = { duration, easing };
    for (const animation of this.#animations) {
      const left = 1 - +animation.currentTime! / before;
      this.#retime(animation, true);
      animation.currentTime = left * duration;
    }
  }

  #resumeFrom = (point: number, animations: Animation[]): void => {
    if (this.#isPaused) return;
    const isBeyond = this.progress() >= point;
    const step = (Math.sign(this.#rate) * this.#timing.duration) / STEPS;
    for (const animation of animations) {
      animation.pause();
      for (let left = STEPS; left-- && this.#progressOf(animation) >= point === isBeyond;)
        animation.currentTime = +animation.currentTime! - step;
    }
    // Not in the next frame: a tab that is hidden meanwhile has none.
    setTimeout(() => {
      for (const animation of animations)
        if (animation.playState === 'paused' && !this.#isPaused) animation.play();
    });
    this.#run();
  };

  #awaitFrame(now: number): void {
    this.#lookedAt = now;
    this.#frame = requestAnimationFrame((time) => {
      this.#awaitFrame(time);
      this.#look();
    });
  }

  #look(): void {
    for (const look of this.#looks) look();
  }

  #run(): void {
    for (const animation of this.#animations) {
      if (animation.playbackRate !== this.#rate) animation.playbackRate = this.#rate;
    }
    const finished = Promise.allSettled(this.#animations.map((animation) => animation.finished));
    const isCurrent = (): boolean => this.#finished === finished;
    this.#finished = finished;
    finished.then(() => {
      // A busy page may have drawn no frame since before the point that a look is waiting for.
      if (isCurrent() && performance.now() - this.#lookedAt > STALL) attempt(() => this.#look());
      if (isCurrent()) this.#onarrive();
    });
  }
}
