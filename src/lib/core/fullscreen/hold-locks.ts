import { Lazy } from '../../dom/lazy.js';
import type { Undo } from '../../dom/undo.js';
import type { FullpageError, NativeOptions } from '../types.js';

const locksCode = new Lazy(() => import('./locks.js'));

/** Holds the locks that the options ask for. Their code is fetched only if there are any. */
export function holdLocks(
  options: NativeOptions | undefined,
  onerror?: (error: FullpageError) => void,
): Undo | undefined {
  if (!options?.orientation && !options?.keyboard) return;
  return locksCode.use(
    ({ lock }) => lock(options),
    (cause) => onerror?.({ reason: 'load-failed', cause }),
  );
}
