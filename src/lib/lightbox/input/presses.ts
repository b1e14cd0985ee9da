// The viewer may be rendered in a table row, a link or a slider, whose handlers are not for it.
import { on } from 'svelte/events';
import { isVisible } from '../../dom/measure.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import { DOUBLE_TAP_DISTANCE } from '../gestures/gestures.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';

export const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[aria-modal=true]';

const PRESSES = 'pointerdown mousedown touchstart click dblclick auxclick contextmenu'.split(' ');
const RELEASES = ['pointerup', 'mouseup', 'touchend'];
const APP_CONTENT = '.fb-toolbar,.fb-caption,.fb-custom';
const OPEN_POPUP = '[aria-expanded=true],[role=menu],[role=listbox],[role=dialog]';
const HAS_DEFAULT_ACTION =
  'a,input,label,summary,video,audio,form button,[form],[popovertarget],[commandfor]';
/** The usual limit for a double click, in milliseconds. */
const DOUBLE_CLICK_TIME = 500;

/** Stops presses and clicks at the viewer's root, after the handlers inside have run. */
export function containPresses(root: HTMLElement, viewer: ViewerState): Undo {
  let isOwnPress = false;

  function onpress(event: Event): void {
    const path = eventPath(event);
    const isIn = (selector: string): boolean =>
      path.slice(0, path.indexOf(root)).some((node) => node.matches(selector));
    const isClick = event.type === 'click';
    isOwnPress = !isIn(APP_CONTENT);
    // A router listens for this at the top of the document.
    if (isClick && isIn('a[href]:not([download])')) return;
    // A link or a label around the viewer is activated whatever stops the event.
    if (isClick && root.closest('a[href],label,summary') && !isIn(HAS_DEFAULT_ACTION))
      event.preventDefault();
    if (isClick && !viewer.source.open) ignoreSecondClick(event as MouseEvent);
    // A snippet's popup closes on a press outside it, which it listens for on the document.
    if (isOwnPress && [...root.querySelectorAll(OPEN_POPUP)].some(isVisible)) {
      // A dialog around the viewer would take a copy on the body for a press outside itself.
      if (root.parentElement!.closest(DIALOG)) return;
      if (event instanceof MouseEvent)
        document.body.dispatchEvent(new PointerEvent(event.type, event));
    }
    event.stopPropagation();
  }

  return undoAll(
    // With `on`, Svelte's delegated handlers inside run first.
    ...PRESSES.map((type) => on(root, type, onpress, { passive: type === 'touchstart' })),
    // A drag that started in a snippet may end on the window.
    ...RELEASES.map((type) => on(root, type, (event) => isOwnPress && event.stopPropagation())),
  );
}

/** The second half of a double click that closes the viewer would land on the page. */
export function ignoreSecondClick(first: MouseEvent): void {
  function onclick(event: MouseEvent): void {
    const isNear = Math.hypot(event.x - first.x, event.y - first.y) < DOUBLE_TAP_DISTANCE;
    if (!isNear || !event.detail || eventPath(event)[0].closest('[data-lightbox-viewer]')) return;
    event.preventDefault();
    event.stopPropagation();
  }
  afterTask(listen(window, 'click', onclick, true), DOUBLE_CLICK_TIME);
}
