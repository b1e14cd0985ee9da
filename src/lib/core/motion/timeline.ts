import { attempt } from '../../dom/undo.js';
import type { Stage } from '../types.js';
import { mirrored, reversed } from './keyframes.js';

export interface Timing {
  duration: number;
  easing: string;
}

export interface Controls extends Pick<Stage, 'progress' | 'replan' | 'signal'> {
  /** Plays more animations in step with the rest. One that is cancelled drops out. */
  add(animations: Animation[]): void;
  /** What the clock reads when the progress passes `point`. */
  timeOf(point: number): number;
}

/** How often the span of time in which a point of the progress lies is halved. */
const HALVINGS = 7;

export const isPaused = ({ playState }: Animation): boolean => playState === 'paused';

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
      add: (animations) => this.#add(animations, this.#animations[0]),
      timeOf: (point) => this.#timeOf(point),
    };
    const animations = (this.#timing.duration && attempt(() => this.#plan(controls))) || [];
    this.#add(animations, { currentTime, playState });
  };

  cancel(): void {
    this.#finished = undefined;
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#planned?.abort();
  }

  #add(animations: Animation[], { currentTime, startTime, playState }: Partial<Animation>): void {
    this.#animations = this.#animations.filter(({ playState }) => playState !== 'idle');
    for (const animation of animations) {
      // Reversing the keyframes, and not the clock, lets a closing `ease-out` still end slowly.
      this.#retime(animation, !this.#opening);
      animation.id = 'fullpage';
      animation.playbackRate = this.#rate;
      animation[playState === 'paused' ? 'pause' : 'play']();
      if (startTime && playState !== 'paused') animation.startTime = startTime;
      else if (currentTime) animation.currentTime = currentTime;
    }
    this.#animations.push(...animations);
    this.#run();
  }

  #retime(animation: Animation, reverses: boolean): void {
    const effect = animation.effect as KeyframeEffect;
    if (reverses) effect.setKeyframes(reversed(effect.getKeyframes()));
    effect.updateTiming({ ...this.#timing, fill: 'both' });
  }

  #timeOf(point: number): number {
    const effect = new KeyframeEffect(null, null, this.#timing);
    const trial = new Animation(effect, null);
    const goal = this.#opening ? point : 1 - point;
    let step = this.#timing.duration / 2;
    let time = step;
    for (let left = HALVINGS; left--;) {
      trial.currentTime = time;
      step /= 2;
      time += effect.getComputedTiming().progress! < goal ? step : -step;
    }
    return time;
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
    if (!easing || hasDelays || !clock || isPaused(clock)) return;
    this.#opening = !this.#opening;
    this.#timing = { duration, easing };
    for (const animation of this.#animations) {
      const left = 1 - +animation.currentTime! / before;
      this.#retime(animation, true);
      animation.currentTime = left * duration;
    }
  }

  #run(): void {
    for (const animation of this.#animations) {
      if (animation.playbackRate !== this.#rate) animation.playbackRate = this.#rate;
    }
    const finished = Promise.allSettled(this.#animations.map((animation) => animation.finished));
    this.#finished = finished;
    finished.then(() => this.#finished === finished && this.#onarrive());
  }
}
