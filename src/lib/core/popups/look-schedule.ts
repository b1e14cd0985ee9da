import type { Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';

export interface LookSchedule {
  /** Looks before the next frame is drawn. */
  soon(): void;
  /** Likewise on a page that was quiet, but only now and then on one that keeps changing. */
  eventually(): void;
  stop: Undo;
}

/** A popup may start out transparent, or not yet placed. */
const FRAMES_IN_A_ROW = 3;

/** Milliseconds between two looks at a busy page. */
const INTERVAL = 250;

/** Decides when to look for popups. The first look leaves one frame to the opening. */
export function scheduleLooks(look: () => void): LookSchedule {
  let framesLeft = 0;
  let cancelFrame: Undo | undefined = afterFrames(2, onframe);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isDue = false;

  function soon(): void {
    framesLeft = FRAMES_IN_A_ROW;
    cancelFrame ??= afterFrames(1, onframe);
  }

  function onframe(): void {
    cancelFrame = --framesLeft > 0 ? afterFrames(1, onframe) : undefined;
    look();
  }

  function oninterval(): void {
    timer = isDue ? setTimeout(oninterval, INTERVAL) : undefined;
    isDue = false;
    look();
  }

  return {
    soon,
    eventually() {
      isDue = !!timer;
      if (timer) return;
      timer = setTimeout(oninterval, INTERVAL);
      soon();
    },
    stop() {
      cancelFrame?.();
      clearTimeout(timer);
    },
  };
}
