import { undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames, afterTask } from '../../dom/wait.js';

/** Milliseconds between two scans of a busy page. */
const INTERVAL = 250;

/**
 * Decides when to scan for popups. A request is answered before the next frame is drawn, but one
 * that is not urgent is throttled. The first scan leaves one frame to the opening.
 */
export function scheduleScans(
  scan: () => void,
): [request: (isUrgent: boolean) => void, stop: Undo] {
  let framesLeft = 0;
  let cancelFrame: Undo | undefined = afterFrames(2, onframe);
  let cancelInterval: Undo | undefined;
  let isDue = false;

  function request(isUrgent: boolean): void {
    /** A popup may start out transparent, or not yet placed. */
    const FRAMES_IN_A_ROW = 3;
    if (!isUrgent) {
      isDue = !!cancelInterval;
      if (isDue) return;
      cancelInterval = afterTask(oninterval, INTERVAL);
    }
    framesLeft = FRAMES_IN_A_ROW;
    cancelFrame ??= afterFrames(1, onframe);
  }

  function onframe(): void {
    cancelFrame = --framesLeft > 0 ? afterFrames(1, onframe) : undefined;
    scan();
  }

  function oninterval(): void {
    cancelInterval = isDue ? afterTask(oninterval, INTERVAL) : undefined;
    isDue = false;
    scan();
  }

  return [request, () => undoAll(cancelFrame, cancelInterval)()];
}
