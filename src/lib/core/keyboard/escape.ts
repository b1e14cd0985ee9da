import { afterHandlers } from '../../dom/after-handlers.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { isInert } from '../layer/outside.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { eventPath, isInside, isInState, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames, afterTask } from '../../dom/wait.js';
import { isTopLayer, membersOf } from '../layer/stack.js';
import {
  getsCloseRequests,
  hasCloseRequests,
  skipCloseRequest,
  watchCloseRequests,
} from './close-request.js';
import { listenInFrames } from './frame-keys.js';
import { findMenusIn, noteOpenWidgets } from './open-widgets.js';

const EDITABLE = 'input,textarea,[contenteditable]';

/** Whether the browser itself closes it on Escape. */
const closesItself = (node: Element): boolean =>
  isInState(node, ':is(dialog:modal,select:open,:popover-open:not([popover=manual]))') ||
  (node.hasAttribute('open') && /any|request/.test((node as HTMLDialogElement).closedBy));

/** The open dialogs and popovers of the document, and of `path`, which may lead into shadow roots. */
export const findSelfClosing = (path: Element[]): Element[] =>
  [...document.querySelectorAll('dialog,[popover]'), ...path].filter(closesItself);

/** Safari ends a composition before its last keydown, which only the key code gives away. */
export const isFreshEscape = ({ key, repeat, isComposing, keyCode }: KeyboardEvent): boolean =>
  key === 'Escape' && !repeat && !isComposing && keyCode !== 229;

/**
 * Calls `close` for each Escape that nothing inside or above the layer has a use for, and for
 * Android's Back gesture. With no `close`, the key is still kept from what lies beneath.
 */
export function watchEscape(layer: Layer, close?: () => void): Undo {
  const undos = new UndoMap();
  const hearsRequests = close && hasCloseRequests();
  const findDialogsAround = (): Element[] =>
    selfAndAncestors(layer.element)
      .slice(1)
      .filter((node) => node.matches('dialog,[role$=dialog]'));
  /** What has a popup's role and showed from the start is a part of the content. */
  const fixtures = findMenusIn(layer.element);
  /** The popups that have had an Escape since the visitor last did anything else. */
  let offered: Element[] = [];
  /** While Escape is down: what to do if the browser's close request for it reaches us. */
  let onkeyrequest: (() => void) | undefined;

  function forgetOffers(): void {
    offered = [];
  }

  // What was open has to be noted before anyone handles the key, and whether they did, after.
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return forgetOffers();
    onkeyrequest = () => {};
    if (!isFreshEscape(event) || !isTopLayer(layer) || isForFrame(event)) return;
    const [dialog] = findDialogsAround();
    if (isForBrowser(layer, event)) {
      afterAll(event, dialog);
      return skipCloseRequest();
    }
    const { menus, hasPopup, closedAtOnce, framesToWait, closedSince } = noteOpenWidgets(layer);
    // A popup may close in its own time, or not at all. Either way this key is its own.
    const taker = menus.findLast((menu) => ![...fixtures, ...offered].includes(menu));
    // The browser asks whatever has opened since the layer first, unless the key is cancelled.
    // But it would also leave fullscreen.
    const asksBrowser =
      getsCloseRequests(layer) &&
      event.isTrusted &&
      event.currentTarget === window &&
      (hasPopup || !document.fullscreenElement);

    function closeUnlessUsed(): void {
      if (taker || closedAtOnce()) return;
      if (!framesToWait) return close?.();
      undos.replace('verdict', () => afterFrames(framesToWait, () => closedSince() || close?.()));
    }

    function onhandled(): void {
      undos.undo('verdict');
      // A key that has closed something must not go on to close a second thing.
      if (event.defaultPrevented || (asksBrowser && !closedAtOnce())) return;
      event.preventDefault();
      closeUnlessUsed();
    }

    if (taker) offered.push(taker);
    if (asksBrowser) onkeyrequest = closeUnlessUsed;
    // For a key that is stopped so early that it never comes back up.
    else undos.replace('verdict', () => afterTask(onhandled));
    // A popup may listen as far up as the dialog around us does.
    afterAll(event, !hasPopup && dialog, onhandled);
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
        listen(view, 'pointerdown', forgetOffers, true),
      ),
    ),
    hearsRequests && watchCloseRequests(layer, onrequest),
    // One request closes all that has opened with no click between, and so would a dialog around.
    ...findDialogsAround().map(
      (node) => hearsRequests && 'closedBy' in node && borrowAttribute(node, 'closedby', 'none'),
    ),
  );
}

/** The page in an iframe has layers and dialogs of its own. */
function isForFrame(event: KeyboardEvent): boolean {
  const view = event.currentTarget as Window;
  if (view === window) return false;
  return shared(view).layers.length > 0 || !!view.document.querySelector('dialog:modal');
}

/** Whether the browser has a dialog, a popover or a picker to close before the layer. */
function isForBrowser(layer: Layer, event: KeyboardEvent): boolean {
  const path = eventPath(event);
  // A popup is not inert from the moment that it shows, a frame before its layer lists it.
  const isAbove = (node: Element): boolean =>
    !isInside(layer.element, node) &&
    (path.includes(node) ||
      membersOf(layer).some((member) => isInside(node, member)) ||
      !isInert(node));
  return findSelfClosing([...path, ...layer.popups]).some(isAbove);
}

/**
 * Calls back once the key's handlers have run, and keeps it from `dialog`. A kit's dialog around the
 * element listens on itself or on the document. But a field's own handler may be delegated to the
 * app's root, between the two.
 */
function afterAll(event: Event, dialog?: Element | false, callback?: () => void): void {
  const path = eventPath(event);
  const stopsEarly = dialog && dialog.localName !== 'dialog' && !path[0]?.matches(EDITABLE);
  const last = (stopsEarly && path[path.indexOf(dialog) - 1]) || path.at(-1);
  function onlast(): void {
    if (dialog) event.stopPropagation();
    callback?.();
  }
  afterHandlers(event, onlast, (dialog && last) || event.currentTarget!, path[0]);
}
