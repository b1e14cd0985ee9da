// Escape, by rule:
// 1. If a popup shows, the key is the popup's. If that closes none, the next key is the element's.
// 2. Otherwise handlers inside get it, and it stops there. Unless one cancels it, the element closes.
// 3. A dialog around the element never sees it.
import { afterHandlers } from '../../dom/after-handlers.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { eventPath, isInside } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import { isTopLayer } from '../layer/stack.js';
import { hasCloseRequests, skipCloseRequest, watchCloseRequests } from './close-request.js';
import { listenInFrames } from './frame-keys.js';
import { createKeyShield, isGlobal } from './key-shield.js';
import { listenFirst } from './listen-first.js';
import { hasSelfClosing, trackPopups } from './open-popups.js';

/** Not a repeat, and not an IME's. Safari ends a composition early, which only the key code shows. */
export const isPlainEscape = ({ key, repeat, isComposing, keyCode }: KeyboardEvent): boolean =>
  key === 'Escape' && !repeat && !isComposing && keyCode !== 229;

/**
 * Calls `close` for each Escape that is the layer's, and for Android's Back gesture. With no
 * `close`, the key is still kept from the page.
 */
export function watchEscape(layer: Layer, close?: () => void): Undo {
  const popups = trackPopups(layer);
  const shield = createKeyShield(layer.element);
  /** While it is down, the browser's close request is for that key, and has been answered. */
  let isEscapeDown = false;

  function oninput(event: Event): void {
    popups.oninput(event);
    if (shield.dialog && !popups.find(eventPath(event)).length) shield.markListeners();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return oninput(event);
    isEscapeDown = true;
    if (!isTopLayer(layer) || isForFrame(event)) return;
    const path = eventPath(event);
    const isPlain = isPlainEscape(event);
    const isForBrowser = isPlain && hasSelfClosing(layer, path);
    const recipients = isPlain ? popups.offerKey(path) : [];
    if (isForBrowser) skipCloseRequest();

    if (recipients.length || (isForBrowser && !shield.dialog))
      passToPopups(event, recipients, isForBrowser);
    else keepInside(event, isPlain && !isForBrowser);
  }

  function passToPopups(event: KeyboardEvent, recipients: Element[], isForBrowser: boolean): void {
    const path = eventPath(event);
    // A popup outside may have its handler delegated to the app's root, if it or its field has focus.
    const needsRoot = recipients.some(
      (popup) =>
        !isInside(popup, layer.element) &&
        (path.includes(popup) || path[0]?.matches('[role=combobox]')),
    );
    const cancel = event.preventDefault.bind(event);
    shield.hideFromDialogs(event, needsRoot);
    // With no watcher of ours in between, the browser would go on to close what is around us.
    if (!isForBrowser && !hasCloseRequests())
      afterHandlers(event, cancel, event.currentTarget!, path[0]);
  }

  function keepInside(event: KeyboardEvent, mayClose: boolean): void {
    const path = eventPath(event);
    const view = event.currentTarget!;
    // A shortcut that is older than the library's import may have come first. Its `preventDefault()` is ignored.
    const wasCancelled = event.defaultPrevented;
    const unhide = isGlobal(view) && shield.hideFromPage(event);
    // Frameworks delegate handlers to the app's root, so it goes as far up as it safely can.
    const last = (unhide && (path[path.indexOf(shield.dialog!) - 1] ?? path.at(-1))) || view;
    const cleanUp = undoAll(
      unhide,
      // For a key that is stopped so early that it never bubbles.
      afterTask(onhandled),
    );
    afterHandlers(event, onhandled, last, path[0]);

    function onhandled(): void {
      cleanUp();
      event.stopPropagation();
      if (!mayClose || (event.defaultPrevented && !wasCancelled)) return;
      event.preventDefault();
      if (!close) return;
      swallowRestOfKey();
      close();
    }
  }

  const onrelease = (): boolean => (isEscapeDown = false);
  return undoAll(
    listenInFrames(layer.element, (view) =>
      undoAll(
        view === window ? listenFirst(onkeydown) : listen(view, 'keydown', onkeydown, true),
        listen(view, 'keyup', onrelease, true),
        listen(view, 'blur', onrelease),
        listen(view, 'pointerdown', oninput, true),
        listen(view, 'click', oninput, true),
      ),
    ),
    listen(layer.element, 'focusin', popups.onfocusin),
    shield.release,
    close &&
      hasCloseRequests() &&
      watchCloseRequests(layer, () => !isEscapeDown && isTopLayer(layer) && close()),
    // Browsers group what opens with no user activation between, and would close a `<dialog>` around.
    ...shield.dialogs.map(
      (node) => 'closedBy' in node && borrowAttribute(node, 'closedby', 'none'),
    ),
  );
}

/** The element may have closed by the time that the key repeats or is released. */
function swallowRestOfKey(): void {
  function onkey(event: KeyboardEvent): void {
    const isSamePress = event.key === 'Escape' && (event.repeat || event.type === 'keyup');
    if (!event.repeat) stop();
    if (!isSamePress) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  const stop = undoAll(listenFirst(onkey), listen(window, 'keyup', onkey, true));
}

/** The page in an iframe has layers and dialogs of its own. */
function isForFrame(event: KeyboardEvent): boolean {
  const view = event.currentTarget as Window;
  if (isGlobal(view)) return false;
  return shared(view).layers.length > 0 || !!view.document.querySelector('dialog:modal');
}
