import { CONTROL } from '../../dom/controls.js';
import { isVisible } from '../../dom/measure.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import { isDoubleTap, recogniseGestures, DOUBLE_TAP_TIME } from '../gestures/gestures.js';
import type { PointerSample } from '../gestures/gestures.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';
import { drag, pinch } from './drags.js';
import { ignoreSecondClick } from './presses.js';

/** Lets a mouse and fingers operate the slides on `surface`. */
export function watchPointer(root: HTMLElement, surface: HTMLElement, viewer: ViewerState): Undo {
  let press = { isOnPicture: false, isOnFadedControl: false, wakes: false, closes: false };
  let lastTap: PointerSample | undefined;
  let cancelToggle: Undo | undefined;
  const gestures = recogniseGestures({
    ondrag: (isAcross) => drag(viewer, isAcross),
    onpinch: (centre) => pinch(viewer, centre),
    ontap,
  });

  function onpointerdown(event: PointerEvent): void {
    const { panZoom } = viewer;
    const path = eventPath(event);
    const isTouch = (viewer.isTouch = event.pointerType !== 'mouse');
    const isOnPicture = path.includes(panZoom.frame);
    const isOnFadedControl = isTouch && !path.includes(surface) && !isVisible(path[0]);
    press = { isOnPicture, isOnFadedControl, wakes: viewer.controls !== 'shown', closes: false };
    // No other finger is down. iOS sends no `pointerup` after the menu of a long press.
    if (event.isPrimary) gestures.cancel();
    // A finger may swipe a video away, where a mouse is operating its controls.
    const isControl = (node: Element): boolean =>
      node === document.fullscreenElement ||
      (node.matches(CONTROL) && !(isTouch && node.matches('video')));
    const depth = path.indexOf(surface);
    if (!isOnFadedControl && (depth < 0 || path.slice(0, depth).some(isControl))) return;
    if (event.button || (isOnPicture && !isTouch && !viewer.showsPicture)) return;
    if (panZoom.isZoomed || panZoom.overflows('height')) panZoom.stop();
    gestures.down(event);
  }

  function onpointermove(event: PointerEvent): void {
    gestures.move(event);
    // A touch is tied to the node that it started on, which may be replaced.
    if (gestures.isDragging() && event.isTrusted && event.pointerType === 'touch')
      surface.setPointerCapture(event.pointerId);
  }

  function onpointerup(event: PointerEvent): void {
    if (!gestures.isTouching()) return;
    const { panZoom } = viewer;
    const before = panZoom.view;
    gestures.up(event, event.type === 'pointercancel');
    // Stopped by a press that came to nothing, it may be beyond an edge.
    if (panZoom.view === before && viewer.phase === 'open' && !gestures.isTouching())
      panZoom.settle();
  }

  function ontap(tap: PointerSample): void {
    // The second half of a double click on the thumbnail.
    if (viewer.phase !== 'open') return;
    const { isOnPicture, wakes } = press;
    // Closing waits for the click that follows, which would otherwise land on the page behind.
    press.closes = !isOnPicture && !wakes && viewer.options.closeOnBackdrop !== false;
    if (press.closes) return;
    cancelToggle?.();
    const zooms = viewer.isTouch ? isDoubleTap(lastTap, tap) : isOnPicture;
    lastTap = zooms ? undefined : tap;
    if (zooms) viewer.panZoom.toggleZoom(tap);
    else if (viewer.isTouch || wakes)
      cancelToggle = afterTask(
        () => (viewer.controls = wakes ? 'shown' : 'hidden'),
        DOUBLE_TAP_TIME,
      );
  }

  function onclick(event: MouseEvent): void {
    // A click from a key or from a screen reader belongs to no press.
    if (!event.detail || !(press.isOnFadedControl || press.closes)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!press.closes) return;
    ignoreSecondClick(event);
    viewer.close();
  }

  return undoAll(
    () => cancelToggle?.(),
    listen(root, 'pointerdown', onpointerdown),
    listen(window, 'pointermove', onpointermove, true),
    listen(window, 'pointerup', onpointerup, true),
    listen(window, 'pointercancel', onpointerup, true),
    listen(root, 'click', onclick, true),
    listen(root, 'dragstart', (event) => gestures.isTouching() && event.preventDefault()),
  );
}
