import { attempt } from '../../dom/undo.js';
import type { Stage } from '../types.js';

export interface Timing {
  duration: number;
  easing: string;
}

export type Controls = Pick<Stage, 'progress' | 'replan' | 'signal'>;

/** Makes the animations that lead from closed to open. */
export type Plan = (controls: Controls) => Animation[];

/** Plays a plan's animations as one, and calls `onarrive` at the end that it was last heading for. */
export class Timeline {
  #plan: Plan;
  /** The direction that it started in. Its keyframes are in that order. */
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

  /** Heads for open or for closed from where it is, at the pace of a whole trip in `duration`. */
  setDirection(opening: boolean, duration: number): void {
    this.#rate = (opening === this.#opening ? 1 : -1) * (this.#timing.duration / duration || 1);
    if (!duration) {
      this.cancel();
      this.#rate = 1;
    }
    this.#run();
  }

  /** Plans the rest of the way anew, because one of its ends has moved. */
  replan = (): void => {
    const { currentTime, playState } = this.#animations[0] ?? {};
    this.cancel();
    this.#planned = new AbortController();
    const controls = { progress: this.progress, replan: this.replan, signal: this.#planned.signal };
    this.#animations = (this.#timing.duration && attempt(() => this.#plan(controls))) || [];
    for (const animation of this.#animations) {
      const effect = animation.effect as KeyframeEffect;
      // Reversing the keyframes, and not the clock, lets a closing `ease-out` still end slowly.
      if (!this.#opening) effect.setKeyframes(reversed(effect.getKeyframes()));
      effect.updateTiming({ ...this.#timing, fill: 'both' });
      animation.id = 'fullpage';
      animation[playState === 'paused' ? 'pause' : 'play']();
      if (currentTime) animation.currentTime = currentTime;
    }
    this.#run();
  };

  cancel(): void {
    this.#finished = undefined;
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#planned?.abort();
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

function reversed(keyframes: ComputedKeyframe[]): Keyframe[] {
  return keyframes.reverse().map(({ computedOffset, ...keyframe }, index) => ({
    ...keyframe,
    offset: 1 - computedOffset,
    // A keyframe's easing belongs to the stretch after it, which is now its neighbour's.
    easing: keyframes[index + 1]?.easing ?? 'linear',
  }));
}
