import { on } from 'svelte/events';
import { shared } from '../../dom/shared-state.js';
import { eventPath, focusedElement, isInside } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';

const ARROW_PAN = 120;
const ZOOM_STEP = 1.5;
const OWNS_KEYS = 'input,textarea,select,video,audio,[contenteditable],[role=slider]';
/** Where no handler of the user's can have a use for a key. */
const OURS = 'body,[data-lightbox-viewer],[data-lightbox-control],[data-lightbox-strip] *';

/** Operates the viewer by keyboard, and keeps those keys from the page's own shortcuts. */
export function watchKeys(root: HTMLElement, viewer: ViewerState): Undo {
  function onkey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || viewer.phase === 'closing') return;
    // The key may be meant for something that was opened from the viewer.
    const focused = focusedElement() ?? document.body;
    if (shared().layers.at(-1)?.element !== root) return;
    if (focused !== document.body && !isInside(focused, root)) return;
    const action = actionFor(event, viewer);
    if (action === undefined) return;
    event.stopPropagation();
    if (!action || event.type === 'keyup' || event.defaultPrevented) return;
    if (eventPath(event)[0].closest(OWNS_KEYS)) return;
    event.preventDefault();
    action();
  }

  const onearlykey = (event: KeyboardEvent): void => {
    if (eventPath(event)[0]?.matches(OURS)) onkey(event);
  };
  return undoAll(
    ...(['keydown', 'keyup'] as const).flatMap((type) => [
      listen(window, type, onearlykey, true),
      // With `on`, the delegated handlers in the user's snippets come first.
      on(root, type, onkey),
    ]),
  );
}

/** Arrows step, or pan where there is room to. It is `false` for a key that has nothing to do now. */
function actionFor({ key, shiftKey }: KeyboardEvent, viewer: ViewerState) {
  const { panZoom, options } = viewer;
  const sideways = (side: number) => (): unknown =>
    panZoom.overflows('width')
      ? panZoom.panBy({ x: -side * ARROW_PAN, y: 0 })
      : viewer.switchTo(side);
  const scroll = (y: number) => panZoom.overflows('height') && (() => panZoom.panBy({ x: 0, y }));
  const sheet = panZoom.area.height * 0.85;
  const rotate = options.rotate ? () => viewer.rotate(shiftKey ? -1 : 1) : undefined;
  return {
    ArrowLeft: sideways(-1),
    ArrowRight: sideways(1),
    ArrowUp: scroll(ARROW_PAN),
    ArrowDown: scroll(-ARROW_PAN),
    PageUp: scroll(sheet),
    PageDown: scroll(-sheet),
    Home: () => viewer.goTo(0),
    End: () => viewer.goTo(Infinity),
    '+': () => panZoom.zoomBy(ZOOM_STEP),
    '=': () => panZoom.zoomBy(ZOOM_STEP),
    '-': () => panZoom.zoomBy(1 / ZOOM_STEP),
    '0': () => panZoom.zoomBy(0),
    r: rotate,
    R: rotate,
    // These press a button, which an ancestor must not take as meant for itself.
    Enter: false as const,
    ' ': false as const,
  }[key];
}
