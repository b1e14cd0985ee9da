import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { Feature } from '../../core/controller/feature.js';

export const start = (): Feature => ({ join: keepAwake });

/** Keeps the screen on until the returned function is called, where the browser allows that. */
export function keepAwake(): Undo {
  let lock: Promise<WakeLockSentinel | void> | undefined;

  function release(): void {
    lock?.then((sentinel) => sentinel?.release()).catch(() => {});
    lock = undefined;
  }

  // The browser ends the lock when the tab is hidden, and does not restore it.
  function renew(): void {
    release();
    // A refusal, as on a low battery, leaves nothing to do.
    if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => {});
  }

  renew();
  return undoAll(release, listen(document, 'visibilitychange', renew));
}
