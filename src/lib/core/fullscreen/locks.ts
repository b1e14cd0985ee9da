import { removeFrom } from '../../dom/shared-state.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { NativeOptions } from '../types.js';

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
      // A desktop refuses to turn its screen, for one. Fullscreen is of use without the lock.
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

const lockOrientation = sharedLock(() => screen.orientation as Lockable<string> | undefined);

/** Chromium's way. Other browsers take `keyboardLock` with the request for fullscreen. */
const lockKeys = sharedLock(() => (navigator as { keyboard?: Lockable<string[]> }).keyboard);

export function lock({ orientation, keyboard }: NativeOptions): Undo {
  return undoAll(orientation && lockOrientation(orientation), keyboard && lockKeys(['Escape']));
}
