import type { Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';

export interface ScanSchedule {
  /** Scans before the next frame is drawn. */
  soon(): void;
  /** The same on a quiet page, but throttled on one that keeps changing. */
  eventually(): void;
  stop: Undo;
}

/** A popup may start out transparent, or not yet placed. */
const FRAMES_IN_A_ROW = 3;

/** Milliseconds between two scans of a busy page. */
const INTERVAL = 250;

/** Decides when to scan for popups. The first scan leaves one frame to the opening. */
export function scheduleScans(scan: () => void): ScanSchedule {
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
    scan();
  }

  function oninterval(): void {
    timer = isDue ? setTimeout(oninterval, INTERVAL) : undefined;
    isDue = false;
    scan();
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
