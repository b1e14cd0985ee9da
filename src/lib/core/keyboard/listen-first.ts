import type { Undo } from '../../dom/undo.js';
import { listeners } from './first-listener.js';

/** Calls `listener` for each keydown, before the page's own listeners. */
export function listenFirst(listener: (event: KeyboardEvent) => void): Undo {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
