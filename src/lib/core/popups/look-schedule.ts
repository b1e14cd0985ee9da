import type { Undo } from '../../dom/undo.js';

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
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(onframe)));
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isDue = false;

  function soon(): void {
    framesLeft = FRAMES_IN_A_ROW;
    frame ||= requestAnimationFrame(onframe);
  }

  function onframe(): void {
    frame = --framesLeft > 0 ? requestAnimationFrame(onframe) : 0;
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
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    },
  };
}
