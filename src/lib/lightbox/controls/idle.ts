import { IDLE_TIME, watchIdle } from '../../dom/slide-timer.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';

/** Fades the controls after a time without input. */
export function fadeWhenIdle(viewer: ViewerState, time: true | number): Undo {
  function wake(event?: Event): void {
    // A finger brings them back by a tap, which must not also press one of them.
    const isTouch = /touch|pen/.test((event as PointerEvent | undefined)?.pointerType ?? '');
    // A mouse does so once its press has been seen as the one that wakes them.
    if (!isTouch && event?.type !== 'pointerdown' && viewer.controls === 'idle')
      viewer.controls = 'shown';
  }
  function fade(): void {
    if (viewer.controls === 'shown') viewer.controls = 'idle';
  }
  return undoAll(() => wake(), watchIdle(time === true ? IDLE_TIME : time, fade, wake));
}
