import { afterHandlers } from '../../dom/after-handlers.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { eventPath, isInside, isInState, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isTopLayer } from '../top-layer/stack.js';
import { hasCloseRequests, skipCloseRequest, watchCloseRequests } from './close-request.js';
import { listenInFrames } from './frame-keys.js';
import { noteOpenWidgets, type OpenWidgets } from './open-widgets.js';

/** What the browser itself closes on Escape. */
const SELF_CLOSING = ['dialog:modal', ':popover-open:not([popover=manual])'];
const DIALOG = 'dialog,[role$=dialog]';
const EDITABLE = 'input,textarea,[contenteditable]';

/** The open dialogs and popovers of the document, and of `path`, which may lead into shadow roots. */
export const findSelfClosing = (path: Element[]): Element[] =>
  [...document.querySelectorAll('dialog,[popover]'), ...path].filter((node) =>
    SELF_CLOSING.some((selector) => isInState(node, selector)),
  );

/** Safari ends a composition before its last keydown, which only the key code gives away. */
export const isFreshEscape = ({ key, repeat, isComposing, keyCode }: KeyboardEvent): boolean =>
  key === 'Escape' && !repeat && !isComposing && keyCode !== 229;

/**
 * Calls `close` for each Escape that nothing inside or above the layer has a use for, and for
 * Android's Back gesture. With no `close`, the key is still kept from what lies beneath.
 */
export function watchEscape(layer: Layer, close?: () => void): Undo {
  const undos = new UndoMap();
  const hearsRequests = !!close && hasCloseRequests();
  /** While Escape is down: what to do if the browser's close request for it reaches us. */
  let onkeyrequest: (() => void) | undefined;

  function closeUnlessUsed({ closedAtOnce, framesToWait, closedSince }: OpenWidgets): void {
    if (closedAtOnce()) return;
    if (!framesToWait) return close?.();
    undos.replace('verdict', () => afterFrames(framesToWait, () => closedSince() || close?.()));
  }

  // What was open has to be noted before anyone handles the key, and whether they did, after.
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    onkeyrequest = () => {};
    if (!isFreshEscape(event) || !isTopLayer(layer) || isForFrame(event)) return;
    if (isForBrowser(layer, event)) return skipCloseRequest();
    if (layer.yieldsEscape?.()) return;
    const widgets = noteOpenWidgets(layer);
    const dialog = selfAndAncestors(layer.element).find(
      (node) => node !== layer.element && node.matches(DIALOG),
    );
    // The browser asks a popup's CloseWatcher first, unless the key is cancelled. But it may also
    // close a dialog around us, or leave fullscreen.
    const isSafeToPass =
      widgets.hasPopup || layer.popups.size || !(dialog || document.fullscreenElement);
    if (hearsRequests && event.isTrusted && event.currentTarget === window && isSafeToPass) {
      onkeyrequest = () => closeUnlessUsed(widgets);
      // Otherwise the request would go on to close a second thing.
      return afterAll(event, () => widgets.closedAtOnce() && event.preventDefault(), window);
    }

    function takeKey(): void {
      undos.undo('verdict');
      if (event.defaultPrevented) return;
      event.preventDefault();
      event.stopPropagation();
      closeUnlessUsed(widgets);
    }
    // For a key that is stopped so early that it never comes back up.
    undos.replace('verdict', () => afterTask(takeKey));
    afterAll(event, takeKey, lastToHear(event, !widgets.hasPopup && dialog));
  }

  const onkeyup = (): void => (onkeyrequest = undefined);
  function onrequest(): void {
    if (onkeyrequest) onkeyrequest();
    else if (isTopLayer(layer)) close!();
  }

  return undoAll(
    undos.clear,
    listenInFrames(layer.element, (view) =>
      undoAll(
        listen(view, 'keydown', onkeydown, true),
        listen(view, 'keyup', onkeyup, true),
        listen(view, 'blur', onkeyup),
      ),
    ),
    hearsRequests && watchCloseRequests(layer, onrequest),
  );
}

/** True of a popup from the moment that it shows, a frame before its layer lists it. */
const isUncovered = (node: Element): boolean =>
  !selfAndAncestors(node).some((box) => box.hasAttribute('inert'));

/** The page in an iframe has layers and dialogs of its own. */
function isForFrame(event: KeyboardEvent): boolean {
  const view = event.currentTarget as Window;
  if (view === window) return false;
  return shared(view).layers.length > 0 || !!view.document.querySelector('dialog:modal');
}

/** Whether the browser has a dialog or a popover to close before the layer. */
function isForBrowser(layer: Layer, event: KeyboardEvent): boolean {
  const path = eventPath(event);
  const members = [layer.element, ...layer.parts, ...layer.popups];
  const isAbove = (node: Element): boolean =>
    !isInside(layer.element, node) &&
    (path.includes(node) || members.some((member) => isInside(node, member)) || isUncovered(node));
  return findSelfClosing([...path, ...layer.popups]).some(isAbove);
}

/**
 * How far the key may bubble. A kit's dialog around the element must not hear it, and listens on
 * itself or on the document. But a field's own handler may be delegated to the app's root, between
 * the two.
 */
function lastToHear(event: KeyboardEvent, dialog?: Element | false): EventTarget {
  const view = event.currentTarget as Window;
  if (!dialog) return view;
  const path = eventPath(event);
  const stopsEarly = dialog.localName !== 'dialog' && !path[0]?.matches(EDITABLE);
  return (stopsEarly && path[path.indexOf(dialog) - 1]) || view.document.documentElement;
}

/** Calls back once the key has bubbled to `last`, or wherever it is stopped before that. */
function afterAll(event: Event, callback: () => void, last: EventTarget): void {
  afterHandlers(event, callback, last, event.composedPath()[0]);
}

function afterTask(callback: () => void): Undo {
  const timer = setTimeout(callback);
  return () => clearTimeout(timer);
}

function afterFrames(count: number, callback: () => void): Undo {
  let frame = requestAnimationFrame(function onframe() {
    if (--count) frame = requestAnimationFrame(onframe);
    else callback();
  });
  return () => cancelAnimationFrame(frame);
}
