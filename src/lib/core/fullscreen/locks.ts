import { removeFrom } from '../../dom/shared-state.js';
import type { Undo } from '../../dom/undo.js';

interface Lockable<Value> {
  lock?(value: Value): Promise<void>;
  unlock?(): void;
}

/** The browser has one of each lock. The latest holder decides, and the last to leave unlocks. */
function sharedLock<Value>(find: () => Lockable<Value> | undefined): (value: Value) => Undo {
  const holders: { value: Value }[] = [];

  async function apply(): Promise<void> {
    const latest = holders.at(-1);
    try {
      await (latest ? find()?.lock?.(latest.value) : find()?.unlock?.());
    } catch {
      // A desktop cannot rotate its screen, for example. Fullscreen works without the lock.
    }
  }

  return (value) => {
    const holder = { value };
    holders.push(holder);
    apply();
    return () => {
      removeFrom(holders, holder);
      apply();
    };
  };
}

export const lockOrientation = sharedLock(() => screen.orientation as Lockable<string> | undefined);

const lockKeys = sharedLock(() => (navigator as { keyboard?: Lockable<string[]> }).keyboard);

/** For Chromium. Other browsers take `keyboardLock` with the request for fullscreen. */
export const lockEscape = (): Undo => lockKeys(['Escape']);
